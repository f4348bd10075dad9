package org.proxlab.claims.section3.theorem3_1;

import org.proxlab.check.Comparison;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.RunClaim;
import org.proxlab.claims.internal.fixtures.runs.RunStep;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;

/** F_(k+1)(x_(k+1)) - F_k(x_(k+1)) ≤ (mu_k - mu_(k+1)) L_g² / 2: half the printed bound, which a linear g attains. */
@Sharp
final class SmoothingDriftSharpForm extends RunClaim {
    SmoothingDriftSharpForm() {
        super("Theorem 3.1, before (6)");
    }

    @Override
    public Comparison atStep(RunStep step) {
        SmoothedObjective.Point oldMu = step.afterWithSameMu();
        SmoothedObjective.Point newMu = step.after();
        double lg = step.ell();
        return Comparison.atMost(newMu.value() - oldMu.value(), (oldMu.mu() - newMu.mu()) * lg * lg / 2)
                .summedFrom(newMu.valueSize(), oldMu.valueSize());
    }
}
