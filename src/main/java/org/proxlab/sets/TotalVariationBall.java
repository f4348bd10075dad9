package org.proxlab.sets;

import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/**
 * The distributions reached from the uniform one by moving at most {@code radius} of its mass. Where that limit binds,
 * the mass given and the mass taken are two separate fillings of {@code radius}, and a scenario gives at most 1/N.
 */
record TotalVariationBall(double radius) implements AmbiguitySet {
    TotalVariationBall {
        Require.nonNegative("the total-variation radius", radius);
    }

    @Override
    public boolean isPolytope() {
        return true;
    }

    @Override
    public void project(double[] x, double[] out) {
        ConvexSet.checkArguments(this, x, out);
        double[] other = new double[x.length];
        Filling.nearest(x, 1, 1, other);
        if (massMoved(other) <= radius) {
            Vectors.copy(other, out);
            return;
        }
        Filling.nearest(negated(x), radius, 1.0 / x.length, other);
        Filling.nearest(x, radius, radius, out);
        addWhatRemains(other, out);
    }

    @Override
    public void worstCase(double[] costs, double[] out) {
        ConvexSet.checkArguments(this, costs, out);
        double moved = Math.min(radius, 1);
        double[] given = new double[costs.length];
        Filling.greedy(negated(costs), moved, 1.0 / costs.length, given);
        Filling.greedy(costs, moved, moved, out);
        addWhatRemains(given, out);
    }

    private static double massMoved(double[] distribution) {
        double moved = 0;
        for (double p : distribution) {
            moved += Math.max(0, 1.0 / distribution.length - p);
        }
        return Math.min(moved, 1);
    }

    private static double[] negated(double[] x) {
        double[] negated = new double[x.length];
        Vectors.scale(-1, x, negated);
        return negated;
    }

    private static void addWhatRemains(double[] given, double[] taken) {
        for (int i = 0; i < given.length; i++) {
            taken[i] += 1.0 / given.length - given[i];
        }
    }
}
