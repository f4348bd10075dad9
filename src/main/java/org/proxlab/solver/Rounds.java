package org.proxlab.solver;

import org.jspecify.annotations.Nullable;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.AugmentedLagrangian.Point;

/** The outer loop of the method of multipliers: when a round ends, how mu changes, and when to give up. */
final class Rounds {
    /** How much of a round's gap its gradient may still account for. */
    private static final double INEXACTNESS = 0.3;

    /** A round should cut the gap to this share, or else mu shrinks. */
    private static final double PROGRESS = 0.5;

    private static final double MU_FACTOR = 10;

    /** The first mu is only a guess, and is raised if the first round shows it to be this much too small. */
    private static final double FAR_TOO_SMALL = 100;

    /** A first round that sticks shows no scale at all, so mu leaps. */
    private static final double LEAP = 1e6;

    /** Rounds without progress before giving up. Most take a step or two, so one that sticks counts for ten. */
    private static final int MOST_IDLE_ROUNDS = 100;

    private static final int STUCK_WEIGHT = 10;

    /** A gap that outlasts this many cuts of mu in a row, outside the domain of g, will never close. */
    private static final int MOST_FUTILE_CUTS = 40;

    /** A concave part of g is stronger in its envelope, so a round may be unbounded only because mu is too large. */
    private static final int MOST_RETREATS = 8;

    private final AugmentedLagrangian function;
    private final Descent descent;
    private final Yardstick yardstick;
    private final double tolerance;
    private final double[] firstImage;
    private boolean guessing = true;
    private double slopeAtLastRaise;
    private double lastGap = Double.POSITIVE_INFINITY;
    private double recordResidual = Double.POSITIVE_INFINITY;
    private int idleRounds;
    private int futileCuts;
    private int retreats;
    private @Nullable Status ending;

    Rounds(AugmentedLagrangian function, Descent descent, Yardstick yardstick, double tolerance) {
        this.function = function;
        this.descent = descent;
        this.yardstick = yardstick;
        this.tolerance = tolerance;
        firstImage = descent.at().ax.clone();
    }

    /** Takes a step or opens a round. Returns null, or the reason to give up. */
    @Nullable
    Status advance() {
        double stationarity = yardstick.stationarity(descent.at());
        if (stationarity <= tolerance / 10 || isGoodEnough(stationarity)) {
            endRound();
        } else {
            switch (descent.step(stationarity)) {
                case MOVED -> reviseGuess();
                case STUCK -> unstick(stationarity);
                case UNBOUNDED -> retreat();
            }
        }
        return idleRounds > MOST_IDLE_ROUNDS && ending == null ? Status.STALLED : ending;
    }

    /**
     * The flattest direction may curve as little as the widest mu so far allows. Trusting the present mu instead ends
     * rounds early, which looks like slow progress, which cuts mu, which ends them earlier still.
     */
    private boolean isGoodEnough(double stationarity) {
        Point at = descent.at();
        return descent.steps() > 0
                && stationarity <= yardstick.gap(at)
                && descent.steepness() * Math.sqrt(function.widestMu()) <= INEXACTNESS * at.gap();
    }

    /** Where Ax has travelled much further than the envelope smooths, the round is as rough as g itself. */
    private void reviseGuess() {
        if (!guessing) {
            return;
        }
        Point at = descent.at();
        // A wider mu may flatten w, which must not count as a reason to widen it again.
        double slope = Math.max(slopeAtLastRaise, Vectors.norm(at.multiplier));
        double natural = Vectors.distance(at.ax, firstImage) / slope;
        if (slope > 0 && function.allowed(natural) > FAR_TOO_SMALL * function.mu()) {
            slopeAtLastRaise = slope;
            open(natural);
        }
    }

    /** Rounding in w grows as mu shrinks, so where stationarity is what lags, a wider mu may help. */
    private void unstick(double stationarity) {
        countIdle(STUCK_WEIGHT);
        if (yardstick.gap(descent.at()) >= 10 * stationarity) {
            endRound();
        } else if (guessing) {
            open(function.mu() * LEAP);
        } else {
            yardstick.relax();
            openNext(function.mu() * MU_FACTOR);
        }
    }

    private void endRound() {
        Point at = descent.at();
        countIdle(1);
        if (guessing) {
            guessing = false;
            yardstick.noteFirstRound(at);
        }
        boolean cut = at.gap() > PROGRESS * lastGap;
        futileCuts = cut && Double.isInfinite(function.g.value(at.ax)) ? futileCuts + 1 : 0;
        if (futileCuts > MOST_FUTILE_CUTS) {
            ending = Status.INFEASIBLE;
        } else {
            openNext(cut ? function.mu() / MU_FACTOR : function.mu());
        }
    }

    private void countIdle(int weight) {
        double residual = yardstick.residual(descent.at());
        if (residual < recordResidual / 2) {
            recordResidual = residual;
            idleRounds = 0;
        }
        idleRounds += weight;
    }

    private void retreat() {
        guessing = false;
        if (++retreats > MOST_RETREATS) {
            ending = Status.DIVERGED;
        } else {
            descent.rewind();
            open(function.mu() / MU_FACTOR);
        }
    }

    private void openNext(double mu) {
        lastGap = descent.at().gap();
        Vectors.copy(descent.at().multiplier, function.estimate);
        open(mu);
    }

    private void open(double mu) {
        if (!descent.open(function.allowed(mu))) {
            ending = Status.DIVERGED;
        }
    }
}
