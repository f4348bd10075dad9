package org.proxlab.prove.internal.model;

import java.util.function.Supplier;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;

/**
 * Something that is true of every instance of a theorem: an expression that is zero or non-negative, or a matrix of
 * expressions that is positive semidefinite.
 *
 * @param key names the condition in stored certificates, so it must never change
 *
 * @param neighbouring false if it relates two samples that are far apart in the run, which short proofs seldom need
 */
public record Condition(
        String key, Scalar[][] matrix, boolean equality, boolean neighbouring, Supplier<Wording> wording) {
    /** Returns the condition that the expression is not negative. */
    public static Condition inequality(String key, Scalar expression, Supplier<Wording> wording) {
        return new Condition(key, new Scalar[][] {{expression}}, false, true, wording);
    }

    /** Returns such a condition for a search's own use. No proof can name it. */
    public static Condition inequality(Scalar expression) {
        return inequality("", expression, () -> new Wording("", ""));
    }

    public static Condition equation(String key, Scalar expression, Supplier<Wording> wording) {
        return new Condition(key, new Scalar[][] {{expression}}, true, true, wording);
    }

    Condition neighbouring(boolean value) {
        return new Condition(key, matrix, equality, value, wording);
    }

    public int size() {
        return matrix.length;
    }

    /** Returns uᵀMu, which is not negative since the matrix M is positive semidefinite. */
    public Scalar combined(Vector u) {
        Scalar sum = Scalar.ZERO;
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < size(); j++) {
                sum = sum.plus(u.coefficient(i).multiply(u.coefficient(j)), matrix[i][j]);
            }
        }
        return sum;
    }

    /** Returns the expression of a condition of size 1. */
    public Scalar expression() {
        return matrix[0][0];
    }
}
