package org.proxlab.sets;

import org.proxlab.linear.Require;

/**
 * The simplex {x ≥ 0 : Σ x_i = total}. Its projection takes expected linear time, allocates nothing unless it works in
 * place, and is accurate relative to the total however large the entries are.
 */
public record Simplex(double total) implements ConvexSet {
    /** Requires a total that is not negative. */
    public Simplex {
        Require.nonNegative("the total", total);
    }

    /** Makes the probability simplex, whose total is 1. */
    public Simplex() {
        this(1);
    }

    @Override
    public void project(double[] x, double[] out) {
        ConvexSet.checkArguments(this, x, out);
        Filling.nearest(x, total, total, out);
    }
}
