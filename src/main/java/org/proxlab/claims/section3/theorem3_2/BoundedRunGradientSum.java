package org.proxlab.claims.section3.theorem3_2;

import org.proxlab.check.Comparison;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.RunStep;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;

/**
 * Σ_(N ≤ j ≤ k) gamma_j / 2 · |P_V ∇F_j(x_j)|² ≤ F_N(x_N) - F_(k+1)(x_(k+1)) + (mu_N - mu_(k+1)) ℓ², for a finite g that
 * need not be Lipschitz.
 */
@Sharp
public final class BoundedRunGradientSum extends BoundedRunClaim {
    public BoundedRunGradientSum() {
        super("Theorem 3.2, (12)");
    }

    @Override
    public Comparison atStep(RunStep step) {
        SmoothedObjective.Point first = step.first();
        SmoothedObjective.Point last = step.after();
        double ell = step.ell();
        return Comparison.atMost(
                        step.gradientSum(), first.value() - last.value() + (first.mu() - last.mu()) * ell * ell)
                .summedFrom(step.size());
    }
}
