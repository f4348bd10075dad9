package org.proxlab.sets;

import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/** The Euclidean ball {x : |x - centre| ≤ radius}. */
public final class Ball implements ConvexSet {
    private final double @Nullable [] centre;
    private final double radius;

    /** Makes the ball about 0, for points of every length. */
    public Ball(double radius) {
        this.centre = null;
        this.radius = Require.nonNegative("the radius", radius);
    }

    /** Makes the ball about a copy of this centre. */
    public Ball(double[] centre, double radius) {
        this.centre = Require.finite("centre", centre).clone();
        this.radius = Require.nonNegative("the radius", radius);
    }

    /** Returns the radius. */
    public double radius() {
        return radius;
    }

    /** Returns entry {@code i} of the centre. */
    public double centre(int i) {
        return centre == null ? 0 : centre[i];
    }

    @Override
    public void project(double[] x, double[] out) {
        ConvexSet.checkArguments(this, x, out);
        double distance = distanceToCentre(x);
        if (distance <= radius) {
            Vectors.copy(x, out);
            return;
        }
        for (int i = 0; i < x.length; i++) {
            out[i] = centre(i) + radius * ((x[i] - centre(i)) / distance);
        }
    }

    private double distanceToCentre(double[] x) {
        double squared = centre == null ? Vectors.squaredNorm(x) : Vectors.squaredDistance(x, centre);
        if (squared >= Double.MIN_NORMAL && Double.isFinite(squared)) {
            return Math.sqrt(squared);
        }
        // The squares left the range of a double; hypot is slow, but forms none.
        double distance = 0;
        for (int i = 0; i < x.length; i++) {
            distance = Math.hypot(distance, x[i] - centre(i));
        }
        return distance;
    }

    @Override
    public OptionalInt dimension() {
        return centre == null ? OptionalInt.empty() : OptionalInt.of(centre.length);
    }

    @Override
    public String toString() {
        return "Ball[" + (centre == null ? "" : "centre=" + Arrays.toString(centre) + ", ") + "radius=" + radius + "]";
    }
}
