package org.proxlab.prove.internal.model;

import org.proxlab.prove.internal.algebra.Scalar;

/**
 * Something that is true of every instance of a theorem: an expression that is zero or non-negative, or a matrix of
 * expressions that is positive semidefinite.
 *
 * @param key names the condition in stored certificates, so it must never change
 * @param description says in words what it is
 * @param tex states it in TeX
 * @param neighbouring false if it relates two samples that are far apart in the run, which short proofs seldom need
 */
public record Condition(
        String key, String description, String tex, Scalar[][] matrix, boolean equality, boolean neighbouring) {

    /** Returns the condition that the expression is not negative. */
    public static Condition inequality(String key, String description, String tex, Scalar expression) {
        return new Condition(key, description, tex, new Scalar[][] {{expression}}, false, true);
    }

    static Condition equation(String key, String description, String tex, Scalar expression) {
        return new Condition(key, description, tex, new Scalar[][] {{expression}}, true, true);
    }

    Condition neighbouring(boolean value) {
        return new Condition(key, description, tex, matrix, equality, value);
    }

    public int size() {
        return matrix.length;
    }

    /** Returns the expression of a condition of size 1. */
    public Scalar expression() {
        return matrix[0][0];
    }
}
