package org.proxlab.claims.smoothing;

import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Algorithm 2's stopping rule, apart from the solver's, for any measure of the gradient in any arithmetic. */
final class EpochRule {
    private EpochRule() {}

    /**
     * Returns the step after which the rule stops, or {@code limit + 1} if it has not by then.
     *
     * @param norm the gradient's norm at x_(k+1), from k
     * @param acceptable whether x_(k+1) meets both tolerances, from k
     */
    static <T> int stop(int limit, IntFunction<T> norm, Comparator<T> order, IntPredicate acceptable) {
        for (int first = 1; first <= limit; first *= 2) {
            T least = norm.apply(first);
            for (int k = first; k < 2 * first && k <= limit; k++) {
                if (order.compare(norm.apply(k), least) <= 0) {
                    least = norm.apply(k);
                    if (acceptable.test(k)) {
                        return k;
                    }
                }
            }
        }
        return limit + 1;
    }
}
