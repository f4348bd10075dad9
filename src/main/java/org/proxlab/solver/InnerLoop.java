package org.proxlab.solver;

import org.proxlab.linear.Subspace;
import org.proxlab.solver.AugmentedLagrangian.Point;
import org.proxlab.solver.LineSearch.Outcome;

/** The inner loop of the method of multipliers: quasi-Newton steps on the augmented Lagrangian of one round. */
final class InnerLoop {
    /** Steps between two measurements of the preconditioner, which cost about 16 steps each. */
    private static final int FRESH_STEPS = 100;

    /** After this many steps that lower neither the value nor the stationarity, only rounding error is left. */
    private static final int MOST_IDLE_STEPS = 200;

    private final AugmentedLagrangian function;
    private final Curvatures curvatures;
    private final DiagonalMetric preconditioner;
    private final QuasiNewton model;
    private final double[] scratch;
    private final Point opening;
    private Point at;
    private Point trial;

    private long steps;
    private int staleSteps = FRESH_STEPS;
    private int idleSteps;
    private double lowestValue;
    private double lowestStationarity;

    InnerLoop(AugmentedLagrangian function, Subspace v, Curvatures curvatures, Point start) {
        this.function = function;
        this.curvatures = curvatures;
        preconditioner = new DiagonalMetric(v);
        model = new QuasiNewton(preconditioner, start.x.length);
        scratch = new double[start.x.length];
        opening = new Point(function.a);
        trial = new Point(function.a);
        at = start;
    }

    /** Returns the current point, which the next step may overwrite. */
    Point at() {
        return at;
    }

    /** Returns the steps taken in this round. */
    long steps() {
        return steps;
    }

    /** Opens a round with this mu at the current x, and returns whether all is finite there. */
    boolean open(double mu) {
        if (function.setMu(mu)) {
            model.forget();
            staleSteps = FRESH_STEPS;
        }
        if (!function.evaluate(at)) {
            return false;
        }
        refreshPreconditioner();
        opening.copyFrom(at);
        steps = 0;
        lowestValue = Double.POSITIVE_INFINITY;
        lowestStationarity = Double.POSITIVE_INFINITY;
        return true;
    }

    /** Goes back to where the round opened. */
    void rewind() {
        at.copyFrom(opening);
    }

    /** Returns the length of the gradient in the preconditioner's norm, whose square is a fall in value. */
    double steepness() {
        return preconditioner.normWithinV(at.slope);
    }

    /** Takes one step from the current point, whose stationarity the caller has measured. */
    Outcome step(double stationarity) {
        if (hasStagnated(stationarity)) {
            return Outcome.STUCK;
        }
        Outcome outcome = search();
        if (outcome == Outcome.STUCK && model.remembers()) {
            model.forget();
            outcome = search();
        }
        if (outcome == Outcome.MOVED) {
            model.remember(scratch, at, trial);
            Point previous = at;
            at = trial;
            trial = previous;
            steps++;
            staleSteps++;
            refreshPreconditioner();
        }
        return outcome;
    }

    private Outcome search() {
        model.direction(at.slope, scratch);
        return LineSearch.search(function, at, scratch, trial);
    }

    private boolean hasStagnated(double stationarity) {
        if (at.value + at.valueError < lowestValue || stationarity < 0.9 * lowestStationarity) {
            lowestValue = Math.min(lowestValue, at.value);
            lowestStationarity = Math.min(lowestStationarity, stationarity);
            idleSteps = 0;
        }
        return ++idleSteps > MOST_IDLE_STEPS;
    }

    private void refreshPreconditioner() {
        if (staleSteps >= FRESH_STEPS) {
            curvatures.near(at, scratch);
            preconditioner.setCurvatures(scratch);
            staleSteps = 0;
        }
    }
}
