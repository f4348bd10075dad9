package org.proxlab.solver;

import java.util.OptionalDouble;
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
    private final RelativeResiduals residuals;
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

    OuterLoop(AugmentedLagrangian function, InnerLoop inner, RelativeResiduals residuals, double tolerance) {
        this.function = function;
        this.inner = inner;
        this.residuals = residuals;
        this.tolerance = tolerance;
        firstImage = inner.at().ax.clone();
    }

    /** Takes a step or opens a round. Returns null, or the reason to give up. */
    @Nullable
    Status advance() {
        double stationarity = residuals.stationarity(inner.at());
        if (stationarity <= tolerance / 10 || isGoodEnough(stationarity)) {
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

    /**
     * A multiplier of 0 may only mean that mu |w| is below the rounding of z, and then any point looks critical. If a wider
     * mu shows that g has a slope there, this opens a round with it and returns true.
     */
    boolean reopenIfMultiplierIsLost() {
        Point at = inner.at();
        if (Vectors.maxNorm(at.multiplier) > 0) {
            return false;
        }
        OptionalDouble wider = FirstMu.movingProx(function, at.z, function.mu());
        if (wider.isPresent()) {
            idleRounds += STUCK_WEIGHT;
            lastGap = Double.POSITIVE_INFINITY;
            open(wider.getAsDouble());
        }
        return wider.isPresent();
    }

    /**
     * The flattest direction may curve as little as the widest mu so far allows. Trusting the present mu instead ends
     * rounds early, which looks like slow progress, which cuts mu, which ends them earlier still.
     */
    private boolean isGoodEnough(double stationarity) {
        Point at = inner.at();
        return inner.steps() > 0
                && stationarity <= residuals.gap(at)
                && inner.steepness() * Math.sqrt(function.widestMu()) <= INEXACTNESS * at.gap();
    }

    /** Raises the first mu if Ax has moved much further than mu |w|, since the envelope then smooths too little. */
    private void reviseGuess() {
        if (!guessing) {
            return;
        }
        Point at = inner.at();
        // A wider mu may flatten w, which must not count as a reason to widen it again.
        double slope = Math.max(slopeAtLastRaise, Vectors.norm(at.multiplier));
        double natural = Vectors.distance(at.ax, firstImage) / slope;
        if (slope > 0 && function.allowed(natural) > FAR_TOO_SMALL * function.mu()) {
            slopeAtLastRaise = slope;
            open(natural);
        }
    }

    /** Rounding in w grows as mu shrinks, so where stationarity is what lags, a wider mu may help. */
    private void recoverFromStall(double stationarity) {
        countIdle(STUCK_WEIGHT);
        if (residuals.gap(inner.at()) >= 10 * stationarity) {
            endRound();
        } else if (guessing) {
            open(function.mu() * LARGE_MU_FACTOR);
        } else {
            residuals.relax();
            openNext(function.mu() * MU_FACTOR);
        }
    }

    private void endRound() {
        Point at = inner.at();
        countIdle(1);
        if (guessing) {
            guessing = false;
            residuals.noteFirstRound(at);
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
        lastGap = inner.at().gap();
        Vectors.copy(inner.at().multiplier, function.estimate);
        open(mu);
    }

    private void open(double mu) {
        if (!inner.open(function.allowed(mu))) {
            ending = Status.DIVERGED;
        }
    }
}
