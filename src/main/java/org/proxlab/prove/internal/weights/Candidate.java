package org.proxlab.prove.internal.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.proxlab.prove.internal.algebra.Expansion;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Condition;

/**
 * A condition that an argument may use, multiplied out.
 *
 * @param combination the u of uᵀMu, if one combination of a matrix condition is taken; otherwise zero
 * @param matrix what the weight multiplies; larger than 1 by 1 if the weight is a semidefinite matrix
 */
record Candidate(Condition condition, Vector combination, Supplier<Scalar[][]> matrix) {
    static Candidate whole(Condition condition) {
        return new Candidate(
                condition,
                Vector.ZERO,
                once(() -> Stream.of(condition.matrix())
                        .map(row -> Stream.of(row).map(Expansion::of).toArray(Scalar[]::new))
                        .toArray(Scalar[][]::new)));
    }

    /** Returns a matrix condition at each of its points and at each difference of two, which is all that most proofs need. */
    static List<Candidate> simple(Condition condition) {
        if (condition.size() == 1) {
            return List.of(whole(condition));
        }
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < condition.size(); i++) {
            for (int j = 0; j <= i; j++) {
                Vector u = i == j ? Vector.unknown(i) : Vector.unknown(i).minus(Vector.unknown(j));
                candidates.add(new Candidate(condition, u, once(() ->
                        new Scalar[][] {{Expansion.of(condition.combined(u))}})));
            }
        }
        return candidates;
    }

    int size() {
        return combination.isZero() ? condition.size() : 1;
    }

    private static <T> Supplier<T> once(Supplier<T> work) {
        List<T> result = new ArrayList<>();
        return () -> {
            if (result.isEmpty()) {
                result.add(work.get());
            }
            return result.get(0);
        };
    }
}
