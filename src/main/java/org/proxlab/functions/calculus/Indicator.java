package org.proxlab.functions.calculus;

import java.util.OptionalInt;
import org.proxlab.functions.BufferedFunction;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.ConvexSet;

/**
 * The function that is 0 on a convex set and +∞ off it, whose prox is the projection at every step.
 *
 * <p>A slanted or curved boundary passes between floating-point numbers, so a projection often lands just outside. A
 * point x therefore counts as a member when its distance to the set is at most tolerance · |x|, a test that does not
 * depend on the units of x.
 */
public record Indicator(ConvexSet set, double tolerance) implements BufferedFunction {
    private static final double DEFAULT_TOLERANCE = 1e-11;

    /** A projection this much shorter than its argument has lost digits that the membership test needs. */
    static final double CANCELLATION = 1e-2;

    /** Requires a tolerance that is not negative. */
    public Indicator {
        Require.nonNegative("the tolerance", tolerance);
    }

    /** Takes a tolerance of 1e-11, which suits a projection that is exact apart from rounding. */
    public Indicator(ConvexSet set) {
        this(set, DEFAULT_TOLERANCE);
    }

    /**
     * Returns the value of {@code run}, a copy of g, at a point that a rule computed from a vector of this size. The
     * point has the rounding of that vector, so if g is an indicator its tolerance applies to that size too.
     */
    static double valueAtImage(ProxFunction g, ProxFunction run, double[] point, double size) {
        double value = run.value(point);
        boolean missedByRounding = value > 0
                && g instanceof Indicator indicator
                && indicator.set.distance(point) <= indicator.tolerance * size;
        return missedByRounding ? 0 : value;
    }

    @Override
    public Kernel kernel(int n) {
        ConvexSet target = set.forRun(n);
        double[] nearest = new double[n];
        return new Kernel() {
            @Override
            public double value(double[] x) {
                target.project(x, nearest);
                return Vectors.distance(x, nearest) <= tolerance * Vectors.norm(x) ? 0 : Double.POSITIVE_INFINITY;
            }

            @Override
            public void prox(double[] x, double mu, double[] out) {
                // A projection errs in proportion to its argument; projecting again makes that the result's own size.
                double size = Vectors.norm(x);
                target.project(x, nearest);
                Vectors.copy(nearest, out);
                while (Vectors.norm(out) < CANCELLATION * size) {
                    size = Vectors.norm(out);
                    target.project(nearest, out);
                    Vectors.copy(out, nearest);
                }
            }
        };
    }

    @Override
    public OptionalInt dimension() {
        return set.dimension();
    }
}
