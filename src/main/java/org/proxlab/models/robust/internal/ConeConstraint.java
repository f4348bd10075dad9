package org.proxlab.models.robust.internal;

import org.proxlab.internal.DoubleDouble;

/** One constraint My + s = d with s in a cone, with its slack s, its multiplier z, and a Newton direction for both. */
public abstract class ConeConstraint {
    /** A quantity that one step cuts to this share is taken to tend to 0 (Tapia's indicator). */
    private static final double VANISHING = 0.3;

    ConeConstraint() {}

    /** Returns whether a quantity seems to tend to 0, from its values before and after a step. */
    public static boolean vanishes(double before, double after) {
        return Math.abs(after) < VANISHING * Math.abs(before);
    }

    /** Returns the number of products of a slack and a multiplier. */
    abstract int degree();

    /** Adds Mᵀz to the gradient and its rows to the Newton system, and returns the squared norm of My + s - d. */
    abstract double linearise(DoubleDouble[] y, DoubleDouble[] gradient, NormalEquations system);

    /**
     * Adds its part of the right-hand side for a step that takes each product to {@code target}. The second-order term
     * of the last direction is included with the weight {@code correction}.
     */
    abstract void aim(double target, double correction, DoubleDouble[] rhs);

    /** Completes the direction from that of y, and returns the step at which it would leave the cone. */
    abstract double direct(DoubleDouble[] dy);

    /** Returns s · z after a step of this length. */
    abstract double complementarity(double step);

    /** Returns about the least of the products after such a step. On the central path they are all equal. */
    abstract double leastProduct(double step);

    abstract void move(double step);
}
