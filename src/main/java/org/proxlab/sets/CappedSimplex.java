package org.proxlab.sets;

import org.proxlab.linear.Require;

/**
 * The set {x : 0 ≤ x_i ≤ cap, Σ x_i = total}, for points with at least total / cap entries. Its projection has the speed
 * and accuracy of {@link Simplex}.
 */
public record CappedSimplex(double total, double cap) implements ConvexSet {
    /** Requires a total that is not negative and a positive cap. */
    public CappedSimplex {
        Require.nonNegative("the total", total);
        Require.positive("the cap", cap);
    }

    @Override
    public void project(double[] x, double[] out) {
        ConvexSet.checkArguments(this, x, out);
        Filling.nearest(x, total, cap, out);
    }
}
