package org.proxlab.claims.section4.theorem4_1;

import org.proxlab.check.Comparison;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.RunClaim;
import org.proxlab.claims.internal.fixtures.runs.RunStep;

/** |A x_k - prox(A x_k)| ≤ C (2^l)^(-alpha) L_g throughout the epoch 2^l ≤ k &lt; 2^(l+1). */
@Sharp
public final class EpochGap extends RunClaim {
    public EpochGap() {
        super("Theorem 4.1, (15)");
    }

    @Override
    public Comparison atStep(RunStep step) {
        return Comparison.atMost(step.before().gap(), step.f().mu(step.epochStart()) * step.ell())
                .summedFrom(step.f().gapSize(step.before()));
    }
}
