package org.proxlab.check;

import java.util.function.ToDoubleFunction;
import org.proxlab.internal.Records;
import org.proxlab.linear.Vectors;

/** The segment from {@code x} to {@code y} with the point {@code t x + (1 - t) y} on it, for testing a modulus. */
public record Chord(double[] x, double[] y, double t) {
    /** Draws a chord with entries up to about {@code bound}, often a short one: only those show the least curvature. */
    public static Chord draw(Draw draw, int length, double bound) {
        double[] x = draw.vector("x", length, bound);
        double[] direction = draw.vectorBetween("direction", length, -1, 1);
        double[] y = Vectors.combine(1, x, draw.logBetween("reach", bound / 300, bound), direction);
        return new Chord(x, draw.given("y", y), draw.between("t", 0.05, 0.95));
    }

    /** Returns how far f rises above the chord, which is at most 0 for a convex f. */
    public double rise(ToDoubleFunction<double[]> f) {
        return f.applyAsDouble(Vectors.combine(t, x, 1 - t, y)) - t * f.applyAsDouble(x) - (1 - t) * f.applyAsDouble(y);
    }

    /** Returns rho t (1 - t) |x - y|² / 2, the largest rise that the modulus rho permits. */
    public double permittedRise(double rho) {
        return rho * t * (1 - t) * Vectors.squaredDistance(x, y) / 2;
    }

    /** States that f is rho-weakly convex along this chord. */
    public Comparison weaklyConvex(ToDoubleFunction<double[]> f, double rho) {
        return Comparison.atMost(rise(f), permittedRise(rho)).summedFrom(f.applyAsDouble(x), f.applyAsDouble(y));
    }

    /** Returns a bound on the norms of its points. */
    public double size() {
        return Math.max(Vectors.norm(x), Vectors.norm(y));
    }

    @Override
    public String toString() {
        return Records.toString(this);
    }
}
