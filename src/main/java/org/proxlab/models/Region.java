package org.proxlab.models;

import java.util.Arrays;
import org.proxlab.linear.Subspace;
import org.proxlab.sets.ConvexSet;

/**
 * The feasible set V ∩ B of Sections 6.1 and 6.3: a ball or box B within a linear or affine subspace V. It is never
 * empty, and its projection is exact up to rounding.
 */
public sealed interface Region extends ConvexSet permits BallRegion, BoxRegion {
    /** Returns V. */
    Subspace subspace();

    /** Returns B, the ball or box alone. */
    ConvexSet bounds();

    /** Returns the centre, a point of V, of a ball that holds the region. */
    double[] centre();

    /** Returns the radius of that ball. Where B is a ball, the region is all of its part in V. */
    double radius();

    /** Returns a point of the region at which {@code <direction, x>} is largest. */
    double[] maximiser(double[] direction);

    /** Returns that largest value by duality, so that an inexact search can only make it too large. */
    double support(double[] direction);

    /**
     * Returns the points of V with |x| ≤ radius.
     *
     * @throws IllegalArgumentException if there are none
     */
    static Region ball(double radius, Subspace v) {
        return ball(new double[v.ambientDimension()], radius, v);
    }

    /** Returns the points of V with |x - centre| ≤ radius. */
    static Region ball(double[] centre, double radius, Subspace v) {
        return new BallRegion(centre, radius, v);
    }

    /**
     * Returns the points of V whose entries all lie between low and high.
     *
     * @throws IllegalArgumentException if there are none
     */
    static Region box(double low, double high, Subspace v) {
        double[] lows = new double[v.ambientDimension()];
        double[] highs = new double[v.ambientDimension()];
        Arrays.fill(lows, low);
        Arrays.fill(highs, high);
        return box(lows, highs, v);
    }

    /** Returns the points of V with low[j] ≤ x[j] ≤ high[j]. */
    static Region box(double[] low, double[] high, Subspace v) {
        return new BoxRegion(low, high, v);
    }
}
