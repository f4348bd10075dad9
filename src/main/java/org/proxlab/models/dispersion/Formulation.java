package org.proxlab.models.dispersion;

import java.util.Arrays;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.suprema.AffineSupremum;
import org.proxlab.functions.suprema.MaxNegativeSquaredDistance;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.solver.Problem;

/** The paper's two ways to write max over i of -|x - u_i|² as a function with a prox. */
public enum Formulation {
    /** Problem (39), of Algorithm 3: a supremum of affine functions, less |x|². */
    AFFINE,
    /** Problem (41), of Algorithm 4: one copy of x for each point, all held equal. */
    COPIES;

    /** Returns the problem over V, without the ball or box. The unknown's first block is x. */
    Problem problem(double[][] points, Subspace v) {
        return switch (this) {
            case AFFINE -> new Problem(SmoothFunction.zero(), affineSupremum(points), v);
            case COPIES ->
                new Problem(
                        SmoothFunction.zero(),
                        new MaxNegativeSquaredDistance(points),
                        Subspace.consensus(points.length, v));
        };
    }

    private static AffineSupremum affineSupremum(double[][] points) {
        return new AffineSupremum(
                Arrays.stream(points).map(u -> Vectors.scaled(2, u)).toArray(double[][]::new),
                Arrays.stream(points).mapToDouble(u -> -Vectors.squaredNorm(u)).toArray(),
                1,
                AmbiguitySet.simplex());
    }
}
