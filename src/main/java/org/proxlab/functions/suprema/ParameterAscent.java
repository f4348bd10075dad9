package org.proxlab.functions.suprema;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.ConvexSet;
import org.proxlab.sets.NotConvergedException;

/**
 * Maximises a smooth concave function over a compact set: projected gradient steps with momentum, restarts and a step
 * length that follows the curvature. It uses no values, whose differences drown in rounding long before gradients do.
 *
 * <p>It stops when the gradient is within the tolerance of a normal to the set. That distance times the set's diameter
 * bounds the duality gap.
 */
final class ParameterAscent {
    static final double DEFAULT_TOLERANCE = 1e-12;

    private static final int MAX_STEPS = 200_000;

    /** Long steps separate near ties, but a projection from afar loses digits: the last aims at most this many sizes. */
    private static final double FURTHEST_ACCURATE_AIM = 1e3;

    private final ConvexSet set;
    private final UnaryOperator<double[]> gradient;
    private final double tolerance;

    private record Point(double[] c, double[] gradient) {}

    ParameterAscent(ConvexSet set, UnaryOperator<double[]> gradient, double tolerance) {
        this.set = set;
        this.gradient = gradient;
        this.tolerance = tolerance;
    }

    /** Returns a maximiser as a new vector. The start must lie in the set. */
    double[] from(double[] start) {
        Point best = at(start.clone());
        Point left = probe(start, -1);
        Point right = probe(start, 1);
        double size = Vectors.norm(left.c) + Vectors.norm(right.c);
        double slope = Vectors.norm(best.gradient) + Vectors.norm(left.gradient) + Vectors.norm(right.gradient);
        return size * slope == 0 ? best.c : climb(best, size, slope);
    }

    /** The gradient at the start may vanish, so the scales come also from two points on opposite sides of it. */
    private Point probe(double[] start, int side) {
        double[] direction =
                new SplittableRandom(0).doubles(start.length, -1, 1).toArray();
        return at(set.project(Vectors.combine(1, start, side * (1 + Vectors.norm(start)), direction)));
    }

    private double[] climb(Point start, double size, double slope) {
        Point best = start;
        Point ahead = start;
        double step = size / slope;
        double residual = Double.POSITIVE_INFINITY;
        int sinceRestart = 0;
        for (int i = 0; i < MAX_STEPS && step * slope > Math.ulp(size); i++) {
            Point next = at(set.project(Vectors.combine(1, ahead.c, step, ahead.gradient)));
            double[] move = Vectors.minus(next.c, ahead.c);
            double[] change = Vectors.minus(next.gradient, ahead.gradient);
            // The last term keeps a step that is too short to move c from passing for convergence.
            residual = Vectors.norm(Vectors.combine(1, change, 1 / step, move)) + Math.ulp(Vectors.norm(next.c)) / step;
            if (residual <= tolerance * slope) {
                if (step * slope <= FURTHEST_ACCURATE_AIM * size) {
                    return next.c;
                }
                step = FURTHEST_ACCURATE_AIM * size / slope / 4;
                ahead = next;
                best = next;
                continue;
            }
            double bending = -step * Vectors.dot(change, move);
            if (bending > Vectors.squaredNorm(move)) {
                step /= 2;
                continue;
            }
            if (4 * bending <= Vectors.squaredNorm(move)) {
                step *= bending == 0 ? 2 : 1.25;
            }
            double[] advance = Vectors.minus(next.c, best.c);
            sinceRestart = Vectors.dot(move, advance) < 0 ? 0 : sinceRestart + 1;
            double momentum = sinceRestart / (sinceRestart + 3.0);
            ahead = at(set.project(Vectors.combine(1, next.c, momentum, advance)));
            best = next;
        }
        throw new NotConvergedException("the search for the worst member stopped at a relative residual of "
                + residual / slope + ", short of " + tolerance
                + ": c -> f_c(x) may not be concave and smooth, or the projection on " + set + " may be inexact");
    }

    private Point at(double[] c) {
        String name = "the gradient in c";
        return new Point(c, Require.finite(name, Require.length(name, gradient.apply(c), c.length)));
    }
}
