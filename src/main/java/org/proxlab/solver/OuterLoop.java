package org.proxlab.solver;

import org.jspecify.annotations.Nullable;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.AugmentedLagrangian.Point;

/** The outer loop of the method of multipliers: when a round ends, how mu changes, and when to give up. */
final class OuterLoop {
    /** How much of a round's gap its gradient may still account for. */
    private static final double INEXACTNESS = 0.3;

    /** A round should cut the gap to this share, or else mu shrinks. */
    private static final double PROGRESS = 0.5;

    private static final double MU_FACTOR = 10;

    /** The first mu is only a guess, and is raised if the first round shows it to be this much too small. */
    private static final double FAR_TOO_SMALL = 100;

    /** A first round that stalls says nothing about the scale, so mu grows by this larger factor. */
    private static final double LARGE_MU_FACTOR = 1e6;

    /** Rounds without progress before giving up. Most take a step or two, so one that stalls counts for ten. */
    private static final int MOST_IDLE_ROUNDS = 100;

    private static final int STUCK_WEIGHT = 10;

    /** A gap that outlasts this many cuts of mu in a row, outside the domain of g, will never close. */
    private static final int MOST_FUTILE_CUTS = 40;

    /** A concave part of g is stronger in its envelope, so a round may be unbounded only because mu is too large. */
    private static final int MOST_RESTARTS = 8;

    private final AugmentedLagrangian function;
    private final InnerLoop inner;
    private final Residuals residuals;
    private final double tolerance;
    private final double[] firstImage;
    private boolean guessing = true;
    private double slopeAtLastRaise;
    private double lastGap = Double.POSITIVE_INFINITY;
    private double lowestResidual = Double.POSITIVE_INFINITY;
    private int idleRounds;
    private int futileCuts;
    private int restarts;
    private @Nullable Status ending;

    OuterLoop(AugmentedLagrangian function, InnerLoop inner, Residuals residuals, double tolerance) {
        this.function = function;
        this.inner = inner;
        this.residuals = residuals;
        this.tolerance = tolerance;
        firstImage = inner.at().ax.clone();
        function.filterBy(residuals::removeNoise);
        calibrateAt(inner.at());
    }

    /** Measures the sizes of the terms at a point. */
    void calibrateAt(Point at) {
        residuals.calibrate(at, function.steps.values);
        residuals.removeNoise(at.gradient, at.slope);
    }

    /** Takes a step or opens a round. Returns null, or the reason to give up. */
    @Nullable
    Status advance() {
        double stationarity = residuals.stationarity(inner.at());
        if (stationarity <= tolerance / 3 || isGoodEnough(stationarity)) {
            endRound();
        } else {
            switch (inner.step(stationarity)) {
                case MOVED -> reviseGuess();
                case STUCK -> recoverFromStall(stationarity);
                case UNBOUNDED -> restartWithSmallerMu();
            }
        }
        return idleRounds > MOST_IDLE_ROUNDS && ending == null ? Status.STALLED : ending;
    }

    /** Opens another round, and returns true, if x has drifted from V or rounding has spoilt the multiplier. */
    boolean reopenIfUnconfirmed() {
        RowSteps steps = function.steps;
        double wider = residuals.stepThatRefutes(inner.at(), steps.least(), steps.cap());
        if (wider == 0 && !residuals.restore(inner.at().x)) {
            return false;
        }
        idleRounds += STUCK_WEIGHT;
        lastGap = Double.POSITIVE_INFINITY;
        open(wider == 0 ? function.mu() : Math.max(wider, function.mu() * MU_FACTOR));
        return true;
    }

    /**
     * The flattest direction may curve as little as the widest mu so far allows. Trusting the present mu instead ends
     * rounds early, which looks like slow progress, which cuts mu, which ends them earlier still.
     */
    private boolean isGoodEnough(double stationarity) {
        Point at = inner.at();
        return inner.steps() > 0
                && stationarity <= residuals.gap(at)
                && inner.steepness() * Math.sqrt(function.widestMu()) <= INEXACTNESS * openGap();
    }

    /** Raises the first mu if Ax has moved much further than mu |w|, since the envelope then smooths too little. */
    private void reviseGuess() {
        if (!guessing) {
            return;
        }
        Point at = inner.at();
        // A wider mu may flatten w, which must not count as a reason to widen it again.
        double slope = Math.max(slopeAtLastRaise, Math.sqrt(function.coupling(at) / function.mu()));
        double moved = 0;
        for (int i = 0; i < firstImage.length; i++) {
            moved += Math.pow(at.ax[i] - firstImage[i], 2) / function.steps.shares[i];
        }
        double natural = Math.sqrt(moved) / slope;
        if (slope > 0 && function.allowed(natural) > FAR_TOO_SMALL * function.mu()) {
            slopeAtLastRaise = slope;
            open(natural);
        }
    }

    /** Rounding in w grows as mu shrinks, so where stationarity is what lags, a wider mu may help. */
    private void recoverFromStall(double stationarity) {
        calibrateAt(inner.at());
        countIdle(futileCuts > 0 ? 0 : STUCK_WEIGHT);
        if (stationarity <= tolerance || residuals.gap(inner.at()) >= 10 * stationarity) {
            endRound();
        } else if (guessing) {
            open(function.mu() * LARGE_MU_FACTOR);
        } else {
            openNext(function.mu() * MU_FACTOR);
        }
    }

    private void endRound() {
        Point at = inner.at();
        countIdle(1);
        guessing = false;
        boolean cut = openGap() > PROGRESS * lastGap;
        futileCuts = cut && Double.isInfinite(function.g.value(at.ax)) ? futileCuts + 1 : 0;
        if (futileCuts > MOST_FUTILE_CUTS) {
            ending = residuals.gap(at) > Math.sqrt(tolerance) ? Status.INFEASIBLE : Status.STALLED;
        } else {
            openNext(cut ? function.mu() / MU_FACTOR : function.mu());
        }
    }

    private void countIdle(int weight) {
        double residual = residuals.larger(inner.at());
        if (residual < lowestResidual / 2) {
            lowestResidual = residual;
            idleRounds = 0;
        }
        idleRounds += weight;
    }

    private void restartWithSmallerMu() {
        guessing = false;
        if (++restarts > MOST_RESTARTS) {
            ending = Status.DIVERGED;
        } else {
            inner.rewind();
            open(function.mu() / MU_FACTOR);
        }
    }

    private void openNext(double mu) {
        lastGap = openGap();
        for (int i = 0; i < function.floors.length; i++) {
            double widest = function.widestMu() * function.steps.shares[i] / 256;
            boolean closed = residuals.openGap(inner.at(), i) == 0;
            function.floors[i] = closed ? Math.min(widest, residuals.sizes.leastStep(i)) : 0;
        }
        Vectors.copy(inner.at().multiplier, function.estimate);
        open(mu);
    }

    /** Returns the length of the gap in the rows that still fail, with the rows in the scale of their steps. */
    private double openGap() {
        double sum = 0;
        for (int i = 0; i < firstImage.length; i++) {
            double gap = residuals.openGap(inner.at(), i);
            sum += gap * gap / function.steps.shares[i];
        }
        return Math.sqrt(sum);
    }

    private void open(double mu) {
        residuals.restore(inner.at().x);
        if (!inner.open(function.allowed(mu))) {
            ending = Status.DIVERGED;
        }
    }
}
