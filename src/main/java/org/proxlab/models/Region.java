package org.proxlab.models;

import java.util.Arrays;
import java.util.OptionalInt;
import org.proxlab.linear.Require;
import org.proxlab.linear.Subspace;
import org.proxlab.sets.Ball;
import org.proxlab.sets.Box;
import org.proxlab.sets.ConvexSet;

/**
 * The feasible set V ∩ B of Sections 6.1 and 6.3: a ball or box B within a linear or affine subspace V. It is never
 * empty, and its projection is exact up to rounding.
 */
public final class Region implements ConvexSet {
    private final ConvexSet bounds;
    private final Subspace subspace;
    private final Section section;

    private Region(ConvexSet bounds, Subspace subspace, Section section) {
        this.bounds = bounds;
        this.subspace = subspace;
        this.section = section;
    }

    /**
     * Returns the points of V with |x| ≤ radius.
     *
     * @throws IllegalArgumentException if there are none
     */
    public static Region ball(double radius, Subspace v) {
        return ball(new double[v.ambientDimension()], radius, v);
    }

    /** Returns the points of V with |x - centre| ≤ radius. */
    public static Region ball(double[] centre, double radius, Subspace v) {
        return new Region(new Ball(suited("centre", centre, v), radius), v, new BallSection(centre, radius, v));
    }

    /**
     * Returns the points of V whose entries all lie between low and high.
     *
     * @throws IllegalArgumentException if there are none
     */
    public static Region box(double low, double high, Subspace v) {
        double[] lows = new double[v.ambientDimension()];
        double[] highs = new double[v.ambientDimension()];
        Arrays.fill(lows, Require.finite("low", low));
        Arrays.fill(highs, Require.finite("high", high));
        return new Region(new Box(low, high), v, new BoxSection(lows, highs, v));
    }

    /** Returns the points of V with low[j] ≤ x[j] ≤ high[j]. */
    public static Region box(double[] low, double[] high, Subspace v) {
        Box box = new Box(suited("low", low, v), suited("high", high, v));
        return new Region(box, v, new BoxSection(low.clone(), high.clone(), v));
    }

    private static double[] suited(String name, double[] vector, Subspace v) {
        return Require.finite(name, Require.length(name, vector, v.ambientDimension()));
    }

    /** Returns V. */
    public Subspace subspace() {
        return subspace;
    }

    /** Returns B, the ball or box alone. */
    public ConvexSet bounds() {
        return bounds;
    }

    /** Returns the centre, a point of V, of a ball that holds the region. */
    public double[] centre() {
        return section.centre().clone();
    }

    /** Returns the radius of that ball. Where B is a ball, the region is all of its part in V. */
    public double radius() {
        return section.radius();
    }

    @Override
    public void project(double[] x, double[] out) {
        ConvexSet.checkArguments(this, x, out);
        section.project(x, out);
    }

    /** Returns a point of the region at which {@code <direction, x>} is largest. */
    public double[] maximiser(double[] direction) {
        return section.maximiser(suited("direction", direction, subspace));
    }

    /** Returns that largest value by duality, so that an inexact search can only make it too large. */
    public double support(double[] direction) {
        return section.support(suited("direction", direction, subspace));
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(subspace.ambientDimension());
    }

    @Override
    public String toString() {
        return bounds + " within " + subspace;
    }
}
