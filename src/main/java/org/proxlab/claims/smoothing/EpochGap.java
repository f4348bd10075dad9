package org.proxlab.claims.smoothing;

import org.proxlab.check.Comparison;
import org.proxlab.check.Sharp;

/** |A x_k - prox(A x_k)| ≤ C (2^l)^(-alpha) L_g throughout the epoch 2^l ≤ k &lt; 2^(l+1). */
@Sharp
final class EpochGap extends RunClaim {
    EpochGap() {
        super("Theorem 4.1, (15)");
    }

    @Override
    Comparison atStep(RunStep step) {
        return Comparison.atMost(step.before().gap(), step.f().mu(step.epochStart()) * step.ell())
                .summedFrom(step.f().gapSize(step.before()));
    }
}
