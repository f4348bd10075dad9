package org.proxlab.claims.smoothing;

import org.proxlab.check.Comparison;
import org.proxlab.linear.Vectors;

/** The paper's inequalities about one step of a run. The claims and the audit both use these. */
final class Promises {
    private Promises() {}

    /** x_(k+1) lies in V. */
    static Comparison feasible(Step step) {
        double[] x = step.after().x();
        return Comparison.equal(Vectors.distance(x, step.f().problem().v().project(x)), 0)
                .summedFrom(step.before().xSize(), step.after().xSize());
    }

    /** (5): gamma_k G_k² / 2 ≤ F_k(x_k) - F_k(x_(k+1)). */
    static Comparison descent(Step step) {
        return Comparison.atMost(
                        step.gamma() * square(step.before().stationarity()) / 2,
                        step.before().value() - step.moved().value())
                .summedFrom(step.before().valueSize(), step.moved().valueSize())
                .summedFrom(step.gamma()
                        * step.before().stationarity()
                        * step.before().gradientSize());
    }

    /** F_(k+1)(x_(k+1)) - F_k(x_(k+1)) ≤ (mu_k - mu_(k+1)) ℓ². */
    static Comparison drift(Step step) {
        return Comparison.atMost(
                        step.after().value() - step.moved().value(),
                        (step.before().mu() - step.after().mu()) * square(step.slope()))
                .summedFrom(step.after().valueSize(), step.moved().valueSize());
    }

    /** (6) and (12): the decreases sum to at most F_N(x_N) - F_(k+1)(x_(k+1)) + (mu_N - mu_(k+1)) ℓ². */
    static Comparison gradientSum(Step step) {
        return Comparison.atMost(step.decrease(), spent(step, 1)).summedFrom(step.size());
    }

    /** (8), and its form in Theorem 3.2: min G_j² ≤ 2 L_1 · budget / (θ k^b), with θ = (1 + 1/N)^b - 1. */
    static Comparison squaredRate(Step step) {
        double b = step.f().b();
        double theta = Math.pow(1 + 1.0 / (double) step.first().k(), b) - 1;
        return paidFromBudget(step, step.best(), 2 * step.f().lipschitz(1) / (theta * Math.pow((double) step.k(), b)));
    }

    /** The first bound of Theorems 3.1 and 3.2, for G_j in place of the smaller criticality distance. */
    static Comparison rate(Step step) {
        return squaredRate(step).squareRoot();
    }

    /** The same bound with nothing given away: min G_j² ≤ 2 (what the run has spent) / Σ gamma_j. */
    static Comparison sharpRate(Step step) {
        return Comparison.atMost(square(step.best().stationarity()), 2 * spent(step, 0.5) / step.stepSum())
                .summedFrom(
                        2 * step.size() / step.stepSum(),
                        step.best().stationarity() * step.best().gradientSize())
                .squareRoot();
    }

    /** The second bound of Theorems 3.1 and 3.2: gap_k ≤ C ℓ k^(-alpha). */
    static Comparison gapRate(Step step) {
        return gapWithin(step, step.k());
    }

    /** (14), at the last step of an epoch. */
    static Comparison epochRate(Step step) {
        return paidFromBudget(
                        step,
                        step.bestOfEpoch(),
                        epochFactor(step.f())
                                / Math.pow((double) step.epochStart(), step.f().b()))
                .squareRoot();
    }

    /** (15): within an epoch the gap is at most C L_g (2^l)^(-alpha). */
    static Comparison epochGap(Step step) {
        return gapWithin(step, step.epochStart());
    }

    static boolean endsEpoch(Step step) {
        return Long.bitCount(step.k() + 1) == 1;
    }

    /** Returns Theorem 4.1's squared constant, without its factor of the budget. */
    static double epochFactor(Smoothed f) {
        return 2 * f.b() * f.lipschitz(1) / (Math.pow(2, f.b()) - 1);
    }

    private static Comparison gapWithin(Step step, long k) {
        return Comparison.atMost(step.before().gap(), step.f().mu(k) * step.slope())
                .summedFrom(step.f().gapSize(step.before()));
    }

    private static Comparison paidFromBudget(Step step, Smoothed.Point point, double factor) {
        return Comparison.atMost(square(point.stationarity()), factor * step.budget())
                .summedFrom(factor * step.size(), point.stationarity() * point.gradientSize());
    }

    private static double spent(Step step, double driftShare) {
        return step.first().value()
                - step.after().value()
                + driftShare * (step.first().mu() - step.after().mu()) * square(step.slope());
    }

    private static double square(double value) {
        return value * value;
    }
}
