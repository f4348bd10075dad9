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

    /** The first mu is only a guess, and is replaced if the first round shows it to be off by these factors. */
    private static final double FAR_TOO_SMALL = 100;

    private static final double FAR_TOO_LARGE = 1e6;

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
    private double lastGap = Double.POSITIVE_INFINITY;
    private double recordResidual = Double.POSITIVE_INFINITY;
    private int idleRounds;
    private int futileCuts;
    private int retreats;

    Rounds(AugmentedLagrangian function, Descent descent, Yardstick yardstick, double tolerance) {
        this.function = function;
        this.descent = descent;
        this.yardstick = yardstick;
        this.tolerance = tolerance;
        firstImage = descent.at().ax.clone();
    }

    /** Takes a step or opens a round. Returns null, or the reason why neither is possible. */
    @Nullable
    Status advance() {
        double stationarity = yardstick.stationarity(descent.at());
        if (stationarity <= tolerance / 10 || isGoodEnough(stationarity)) {
            return endRound(1, false);
        }
        return switch (descent.step(stationarity)) {
            case MOVED -> guessing ? raiseFirstMu() : null;
            case STUCK -> endRound(STUCK_WEIGHT, yardstick.gap(descent.at()) < 10 * stationarity);
            case UNBOUNDED -> retreat();
        };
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
    private @Nullable Status raiseFirstMu() {
        Point at = descent.at();
        double natural = Vectors.distance(at.ax, firstImage) / Vectors.norm(at.multiplier);
        boolean tooSmall = Double.isFinite(natural) && function.allowed(natural) > FAR_TOO_SMALL * function.mu();
        return tooSmall ? open(natural) : null;
    }

    /** Rounding in w grows as mu shrinks, so a round that it has blocked is followed by a wider one. */
    private @Nullable Status endRound(int weight, boolean blockedByRounding) {
        Point at = descent.at();
        if (hasIdled(weight)) {
            return Status.STALLED;
        }
        boolean cut = !blockedByRounding && at.gap() > PROGRESS * lastGap;
        futileCuts = cut && Double.isInfinite(function.g.value(at.ax)) ? futileCuts + 1 : 0;
        if (futileCuts > MOST_FUTILE_CUTS) {
            return Status.INFEASIBLE;
        }
        lastGap = at.gap();
        Vectors.copy(at.multiplier, function.estimate);
        double mu = guessing ? lowerFirstMu(at) : function.mu();
        guessing = false;
        return open(blockedByRounding ? mu * MU_FACTOR : cut ? mu / MU_FACTOR : mu);
    }

    private double lowerFirstMu(Point at) {
        double natural = Vectors.norm(at.z) / Vectors.norm(at.multiplier);
        return natural > 0 && natural * FAR_TOO_LARGE < function.mu() ? natural * FAR_TOO_LARGE : function.mu();
    }

    private boolean hasIdled(int weight) {
        double residual = yardstick.residual(descent.at());
        if (residual < recordResidual / 2) {
            recordResidual = residual;
            idleRounds = 0;
        }
        idleRounds += weight;
        return idleRounds > MOST_IDLE_ROUNDS;
    }

    private @Nullable Status retreat() {
        guessing = false;
        descent.rewind();
        return ++retreats > MOST_RETREATS ? Status.DIVERGED : open(function.mu() / MU_FACTOR);
    }

    private @Nullable Status open(double mu) {
        return descent.open(function.allowed(mu)) ? null : Status.DIVERGED;
    }
}
