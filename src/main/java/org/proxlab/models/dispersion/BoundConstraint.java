package org.proxlab.models.dispersion;

import java.util.Arrays;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.calculus.SeparableSum;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.ConvexSet;
import org.proxlab.solver.Problem;

/** The ball or box B as a condition on x, the first n entries of a formulation's unknown. */
record BoundConstraint(ConvexSet bounds, int n) {
    /** With B's rows of A this large, the sum of the two envelopes is bounded below for every mu up to 0.46. */
    private static final double ROW_SCALE = 4;

    /** Returns the unknowns whose x lies in B. */
    ConvexSet asSet() {
        return (unknown, out) -> {
            Vectors.copy(unknown, out);
            double[] x = unknown.length == n ? out : Arrays.copyOf(unknown, n);
            bounds.project(x, x);
            Vectors.copy(x, out);
        };
    }

    /** Returns the problem with B's indicator as a further part of g, so that the condition gets a multiplier. */
    Problem addedTo(Problem problem) {
        int length = problem.dimension();
        ConvexSet enlarged = (x, out) -> {
            Vectors.scale(1 / ROW_SCALE, x, out);
            bounds.project(out, out);
            Vectors.scale(ROW_SCALE, out, out);
        };
        SeparableSum g = new SeparableSum(
                new SeparableSum.Block(problem.g(), length), new SeparableSum.Block(new Indicator(enlarged), n));
        int[] rows = new int[length + n];
        int[] columns = new int[rows.length];
        double[] entries = new double[rows.length];
        Arrays.setAll(rows, i -> i);
        Arrays.setAll(columns, i -> i % length);
        Arrays.setAll(entries, i -> i < length ? 1 : ROW_SCALE);
        return new Problem(problem.h(), g, LinearMap.sparse(rows.length, length, rows, columns, entries), problem.v());
    }
}
