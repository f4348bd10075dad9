package org.proxlab.claims.smoothing;

import java.util.OptionalDouble;

/**
 * Step k of a run with the totals since step N, which is where the watch began: all that the paper's inequalities
 * mention. F* is the least value met so far. The true F* is no larger, so each bound is at its strictest.
 *
 * @param first F_N at x_N
 * @param before F_k at x_k
 * @param moved F_k at x_(k+1)
 * @param after F_(k+1) at x_(k+1)
 * @param best the point of least stationarity among N..k
 * @param bestOfEpoch the same since k was last a power of 2
 * @param decrease the sum of gamma_j G_j² / 2
 * @param stepSum the sum of gamma_j
 * @param slope L_g, or for a g without one the steepest envelope met: the ℓ of Theorem 3.2
 * @param size the sum of the sizes behind all values so far, for their rounding
 */
record Step(
        Smoothed f,
        Smoothed.Point first,
        Smoothed.Point before,
        Smoothed.Point moved,
        Smoothed.Point after,
        Smoothed.Point best,
        Smoothed.Point bestOfEpoch,
        double decrease,
        double stepSum,
        double leastValue,
        double slope,
        double size) {

    /** Returns the state before any step, from which {@link #to} takes the first. */
    static Step startingAt(Smoothed f, long k, double[] x) {
        Smoothed.Point start = f.at(k, x);
        double slope = lipschitz(f).orElse(start.slope());
        return new Step(f, start, start, start, start, start, start, 0, 0, start.value(), slope, start.valueSize());
    }

    static OptionalDouble lipschitz(Smoothed f) {
        return f.problem().g().lipschitz(f.problem().a().rows());
    }

    Step to(double[] x) {
        long k = after.k();
        double gamma = 1 / f.lipschitz(k);
        Smoothed.Point nextMoved = f.at(k, x);
        Smoothed.Point next = f.at(k + 1, x);
        return new Step(
                f,
                first,
                after,
                nextMoved,
                next,
                better(best, after),
                Long.bitCount(k) == 1 ? after : better(bestOfEpoch, after),
                decrease + gamma * after.stationarity() * after.stationarity() / 2,
                stepSum + gamma,
                Math.min(leastValue, next.value()),
                lipschitz(f).orElse(Math.max(slope, Math.max(nextMoved.slope(), next.slope()))),
                size + next.valueSize());
    }

    private static Smoothed.Point better(Smoothed.Point one, Smoothed.Point other) {
        return other.stationarity() < one.stationarity() ? other : one;
    }

    Step withSlope(double other) {
        return new Step(f, first, before, moved, after, best, bestOfEpoch, decrease, stepSum, leastValue, other, size);
    }

    Step withLeastValue(double other) {
        return new Step(f, first, before, moved, after, best, bestOfEpoch, decrease, stepSum, other, slope, size);
    }

    long k() {
        return before.k();
    }

    double gamma() {
        return 1 / f.lipschitz(k());
    }

    /** Returns F_N(x_N) - F* + mu_N ℓ², from which every rate is paid. */
    double budget() {
        return first.value() - leastValue + first.mu() * slope * slope;
    }

    /** Returns the epoch's first index, 2^l. */
    long epochStart() {
        return Long.highestOneBit(k());
    }
}
