package org.proxlab.claims.smoothing;

import java.util.OptionalDouble;

/**
 * Step k of a run with its totals from step N on. N is 1 except in Theorem 3.2.
 *
 * @param first F_N at x_N
 * @param before F_k at x_k
 * @param afterWithSameMu F_k at x_(k+1)
 * @param after F_(k+1) at x_(k+1)
 * @param best the point of least stationarity among N..k
 * @param bestOfEpoch the same since k was last a power of 2
 * @param gradientSum the sum of gamma_j / 2 · |P_V ∇F_j(x_j)|²
 * @param gammaSum the sum of gamma_j
 * @param leastValue the least F_j(x_j) so far, which stands for F*; the true F* could only loosen a bound
 * @param ell L_g or, if g is not Lipschitz, the largest norm of an envelope gradient so far: the ℓ of Theorem 3.2
 * @param size the sum of the sizes behind all values so far, for their rounding
 */
record RunStep(
        SmoothedObjective f,
        SmoothedObjective.Point first,
        SmoothedObjective.Point before,
        SmoothedObjective.Point afterWithSameMu,
        SmoothedObjective.Point after,
        SmoothedObjective.Point best,
        SmoothedObjective.Point bestOfEpoch,
        double gradientSum,
        double gammaSum,
        double leastValue,
        double ell,
        double size) {

    /** Returns the state before any step, from which {@link #to} takes the first. */
    static RunStep startingAt(SmoothedObjective f, long k, double[] x) {
        SmoothedObjective.Point start = f.at(k, x);
        double ell = lipschitz(f).orElse(start.slope());
        return new RunStep(f, start, start, start, start, start, start, 0, 0, start.value(), ell, start.valueSize());
    }

    static OptionalDouble lipschitz(SmoothedObjective f) {
        return f.problem().g().lipschitz(f.problem().a().rows());
    }

    RunStep to(double[] x) {
        long k = after.k();
        double gamma = 1 / f.lipschitz(k);
        SmoothedObjective.Point sameMu = f.at(k, x);
        SmoothedObjective.Point next = f.at(k + 1, x);
        return new RunStep(
                f,
                first,
                after,
                sameMu,
                next,
                better(best, after),
                Long.bitCount(k) == 1 ? after : better(bestOfEpoch, after),
                gradientSum + gamma * after.squaredStationarity() / 2,
                gammaSum + gamma,
                Math.min(leastValue, next.value()),
                lipschitz(f).orElse(Math.max(ell, Math.max(sameMu.slope(), next.slope()))),
                size + next.valueSize());
    }

    private static SmoothedObjective.Point better(SmoothedObjective.Point one, SmoothedObjective.Point other) {
        return other.stationarity() < one.stationarity() ? other : one;
    }

    RunStep withEll(double other) {
        return new RunStep(
                f,
                first,
                before,
                afterWithSameMu,
                after,
                best,
                bestOfEpoch,
                gradientSum,
                gammaSum,
                leastValue,
                other,
                size);
    }

    RunStep withLeastValue(double other) {
        return new RunStep(
                f, first, before, afterWithSameMu, after, best, bestOfEpoch, gradientSum, gammaSum, other, ell, size);
    }

    long k() {
        return before.k();
    }

    double gamma() {
        return 1 / f.lipschitz(k());
    }

    /** Returns the epoch's first index, 2^l. */
    long epochStart() {
        return Long.highestOneBit(k());
    }
}
