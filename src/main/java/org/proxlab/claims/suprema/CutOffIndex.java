package org.proxlab.claims.suprema;

import static org.proxlab.check.PreciseComparison.precise;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.dfp.Dfp;

/**
 * The index k of (23), read off in 50 digits.
 *
 * @param candidates how many indices the set in (23) holds
 * @param level the sum of the roots outside I_k over N - k - 2 mu, or 0 if there is no k
 */
record CutOffIndex(int candidates, Dfp level) {
    /** The roots are taken in double precision, and count as the exact data from there on. */
    static List<Dfp> roots(double[] alpha) {
        return Arrays.stream(alpha).mapToObj(a -> precise(Math.sqrt(a))).toList();
    }

    static CutOffIndex of(List<Dfp> roots, double mu) {
        List<Dfp> ascending = roots.stream()
                .sorted((a, b) -> a.lessThan(b) ? -1 : a.greaterThan(b) ? 1 : 0)
                .toList();
        Dfp minusTwoMu = precise(-2 * mu);
        Dfp sum = minusTwoMu.getZero();
        CutOffIndex found = new CutOffIndex(0, sum);
        for (int kept = 1; kept <= ascending.size(); kept++) {
            sum = sum.add(ascending.get(kept - 1));
            Dfp divisor = minusTwoMu.add(sum.newInstance(kept));
            if (divisor.multiply(ascending.get(kept - 1)).lessThan(sum)) {
                found = new CutOffIndex(found.candidates + 1, sum.divide(divisor));
            }
        }
        return found;
    }

    static CutOffIndex of(WeightProblem problem) {
        return of(roots(problem.alpha()), problem.mu());
    }
}
