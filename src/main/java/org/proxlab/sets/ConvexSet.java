package org.proxlab.sets;

import java.util.OptionalInt;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/** A non-empty closed convex set, known by its projection. Immutable, and safe to share between threads. */
@FunctionalInterface
public interface ConvexSet {
    /** Writes the point of the set nearest to {@code x} to {@code out}, which may be {@code x}. */
    void project(double[] x, double[] out);

    /** Returns the point of the set nearest to {@code x} as a new vector. */
    default double[] project(double[] x) {
        double[] out = new double[x.length];
        project(x, out);
        return out;
    }

    /** Returns the distance from {@code x} to the set. */
    default double distance(double[] x) {
        return Vectors.distance(x, project(x));
    }

    /** Returns the length of its points, or nothing if the set is defined for every length. */
    default OptionalInt dimension() {
        return OptionalInt.empty();
    }

    /** Returns this set for one thread's repeated calls on vectors of one length; the copy may keep scratch space. */
    default ConvexSet forRun(int dimension) {
        return this;
    }

    /** Throws unless {@code x} is finite and both arrays have a length that suits the set. */
    static void checkArguments(ConvexSet set, double[] x, double[] out) {
        Require.finite("x", Require.length("x", x, set.dimension().orElse(x.length)));
        Require.length("out", out, x.length);
    }
}
