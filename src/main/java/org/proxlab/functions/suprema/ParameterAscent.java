package org.proxlab.functions.suprema;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.ConvexSet;
import org.proxlab.sets.NotConvergedException;

/**
 * Maximises a smooth concave function over a compact set: projected gradient steps with momentum, restarts and a step
 * length that follows the curvature. It uses no values, whose differences are lost in rounding long before gradients do.
 *
 * <p>It stops when the gradient is within the tolerance of a normal to the set. That distance times the set's diameter
 * bounds the duality gap.
 */
final class ParameterAscent {
    static final double DEFAULT_TOLERANCE = 1e-12;

    private static final int MAX_STEPS = 200_000;

    /** Long steps cross near ties, but a projection from afar loses digits: the last step is at most this many first ones. */
    private static final double LONGEST_ACCURATE_STEP = 1e3;

    private record Point(double[] c, double[] gradient) {}

    private final ConvexSet set;
    private final UnaryOperator<double[]> gradient;
    private final double size;
    private final double slope;
    private Point best;
    /** Where the momentum has carried the best point; the next step starts here. */
    private Point ahead;

    private double step;
    private int sinceRestart;

    private ParameterAscent(ConvexSet set, UnaryOperator<double[]> gradient, double[] start) {
        this.set = set;
        this.gradient = gradient;
        this.best = at(start.clone());
        this.ahead = best;
        // The start and its gradient may vanish, so the scales come from two points on opposite sides of it.
        double[] direction =
                new SplittableRandom(0).doubles(start.length, -1, 1).toArray();
        double reach = 1 + Vectors.norm(start);
        Point left = moved(start, -reach, direction);
        Point right = moved(start, reach, direction);
        this.size = Vectors.norm(left.c) + Vectors.norm(right.c);
        this.slope = Vectors.norm(best.gradient) + Vectors.norm(left.gradient) + Vectors.norm(right.gradient);
    }

    /** Returns a maximiser as a new vector. The start must lie in the set. */
    static double[] maximise(ConvexSet set, UnaryOperator<double[]> gradient, double[] start, double tolerance) {
        return new ParameterAscent(set, gradient, start).climb(tolerance);
    }

    private double[] climb(double tolerance) {
        if (size == 0 || slope == 0) {
            return best.c;
        }
        double firstStep = size / slope;
        step = firstStep;
        double residual = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MAX_STEPS && step > Math.ulp(firstStep); i++) {
            Point next = moved(ahead.c, step, ahead.gradient);
            residual = residual(next) / slope;
            if (residual > tolerance) {
                advance(next);
            } else if (step > LONGEST_ACCURATE_STEP * firstStep) {
                step = LONGEST_ACCURATE_STEP * firstStep / 4;
                best = next;
                ahead = next;
            } else {
                return next.c;
            }
        }
        throw new NotConvergedException("the search for the worst member stopped at a relative residual of " + residual
                + ", short of " + tolerance + ": c -> f_c(x) may not be concave and smooth, or the projection on " + set
                + " may be inexact");
    }

    private double residual(Point next) {
        double[] normal = Vectors.combine(1, ahead.gradient, 1 / step, Vectors.minus(ahead.c, next.c));
        // The last term keeps a step that is too short to move c from passing for convergence.
        return Vectors.distance(next.gradient, normal) + Math.ulp(Vectors.norm(next.c)) / step;
    }

    /** Moves on to the next point, unless the step overshot the curvature, and fits the step to that curvature. */
    private void advance(Point next) {
        double[] move = Vectors.minus(next.c, ahead.c);
        double bending = step * Vectors.dot(Vectors.minus(ahead.gradient, next.gradient), move);
        if (bending > Vectors.squaredNorm(move)) {
            step /= 2;
            return;
        }
        if (4 * bending <= Vectors.squaredNorm(move)) {
            step *= bending == 0 ? 2 : 1.25;
        }
        double[] progress = Vectors.minus(next.c, best.c);
        sinceRestart = Vectors.dot(move, progress) < 0 ? 0 : sinceRestart + 1;
        ahead = moved(next.c, sinceRestart / (sinceRestart + 3.0), progress);
        best = next;
    }

    private Point moved(double[] from, double length, double[] direction) {
        return at(set.project(Vectors.combine(1, from, length, direction)));
    }

    private Point at(double[] c) {
        String name = "the gradient in c";
        return new Point(c, Require.finite(name, Require.length(name, gradient.apply(c), c.length)));
    }
}
