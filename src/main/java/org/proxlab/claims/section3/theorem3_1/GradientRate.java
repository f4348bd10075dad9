package org.proxlab.claims.section3.theorem3_1;

import org.proxlab.check.Comparison;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.RunClaim;
import org.proxlab.claims.internal.fixtures.runs.RunStep;

/**
 * min_(j ≤ k) |P_V ∇F_j(x_j)|² ≤ 2 L_1 D / ((2^b - 1) k^b), where b = 1 - alpha, L_1 = L_h + |A|² / C and
 * D = F_1(x_1) - F* + C L_g².
 */
@Sharp
final class GradientRate extends RunClaim {
    GradientRate() {
        super("Theorem 3.1, (8)");
    }

    @Override
    public Comparison atStep(RunStep step) {
        return asPrinted(step);
    }

    static Comparison asPrinted(RunStep step) {
        return withDivisor(Math.pow(2, 1 - step.f().schedule().alpha()) - 1, step);
    }

    /** Returns the bound with another number in place of 2^b - 1. */
    static Comparison withDivisor(double divisor, RunStep step) {
        double b = 1 - step.f().schedule().alpha();
        double lg = step.ell();
        double d =
                step.first().value() - step.leastValue() + step.f().schedule().c() * lg * lg;
        double factor = 2 * step.f().lipschitz(1) / (divisor * Math.pow((double) step.k(), b));
        return Comparison.atMost(step.best().squaredStationarity(), factor * d)
                .summedFrom(factor * step.size(), step.best().squaredStationaritySize());
    }
}
