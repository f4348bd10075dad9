package org.proxlab.prove.internal.model;

import java.util.List;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;

/** A point with a subgradient and the value there, or with an operator's output and the value zero. */
public record Sample(Vector point, Vector image, Scalar value, Origin origin) {
    /** Where the image comes from. */
    public enum Origin {
        /** The theorem asked for it, with {@code grad(f, x)} or {@code T(x)}. */
        ASKED,
        /** The theorem asked only for the value. */
        VALUE,
        /** The optimality condition of a prox or a resolvent. */
        PROX,
        /** The condition on a minimiser, a zero or a fixed point. */
        SOLUTION
    }

    /** Returns whether two of the samples follow each other, or one of them is at a solution. */
    static boolean neighbouring(List<Sample> samples, int i, int j) {
        return Math.abs(i - j) == 1
                || samples.get(i).origin == Origin.SOLUTION
                || samples.get(j).origin == Origin.SOLUTION;
    }
}
