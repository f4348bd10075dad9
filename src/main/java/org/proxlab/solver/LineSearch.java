package org.proxlab.solver;

import org.proxlab.linear.Vectors;
import org.proxlab.solver.AugmentedLagrangian.Point;

/**
 * Finds a step that flattens the slope without raising the value. Near a minimiser the values are lost in rounding long
 * before the slopes do, so slopes steer the search and values only veto.
 */
final class LineSearch {
    enum Outcome {
        MOVED,
        /** Rounding hides any descent. */
        STUCK,
        /** The function falls until it overflows or turns into NaN. */
        UNBOUNDED
    }

    /** A step is long enough once the slope has lost a tenth of its steepness. */
    private static final double FLATTER = 0.9;

    private static final double GROWTH = 8;
    private static final int MOST_TRIALS = 200;

    private LineSearch() {}

    /** Searches from a point along a direction, which it rescales to the step taken, to {@code to}. */
    static Outcome search(AugmentedLagrangian function, Point from, double[] direction, Point to) {
        double firstSlope = Vectors.dot(from.slope, direction);
        if (!(firstSlope < 0)) {
            return Outcome.STUCK;
        }
        double low = 0;
        double lowSlope = firstSlope;
        double high = Double.POSITIVE_INFINITY;
        double highSlope = Double.NaN;
        double t = 1;
        for (int trial = 0; trial < MOST_TRIALS && low < t && t < high; trial++) {
            Vectors.copy(from.x, to.x);
            Vectors.addScaled(t, direction, to.x);
            double slope = function.evaluate(to) ? Vectors.dot(to.slope, direction) : Double.NaN;
            boolean rose = to.value > from.value + from.valueError + to.valueError;
            if (!rose && Math.abs(slope) <= -FLATTER * firstSlope) {
                Vectors.scale(t, direction, direction);
                return Outcome.MOVED;
            }
            if (!rose && slope < 0) {
                low = t;
                lowSlope = slope;
            } else {
                high = t;
                highSlope = slope;
            }
            t = Double.isInfinite(high) ? GROWTH * t : between(low, lowSlope, high, highSlope, trial);
        }
        return Double.isNaN(highSlope) ? Outcome.UNBOUNDED : Outcome.STUCK;
    }

    /** The secant step is exact on a quadratic; halving in between bounds the work at a kink. */
    private static double between(double low, double lowSlope, double high, double highSlope, int trial) {
        double share = highSlope > 0 && trial % 2 == 0 ? lowSlope / (lowSlope - highSlope) : 0.5;
        return low + Math.max(share, 1e-3) * (high - low);
    }
}
