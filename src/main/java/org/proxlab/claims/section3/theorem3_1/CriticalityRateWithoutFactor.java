package org.proxlab.claims.section3.theorem3_1;

import org.proxlab.check.Comparison;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.RunClaim;
import org.proxlab.claims.internal.fixtures.runs.RunStep;

/** Inequality (8), and so the first bound of Theorem 3.1, without the divisor 2^(1 - alpha) - 1. It is not in the paper. */
@Sharp
final class CriticalityRateWithoutFactor extends RunClaim {
    CriticalityRateWithoutFactor() {
        super("Theorem 3.1");
    }

    @Override
    public Comparison atStep(RunStep step) {
        return GradientRate.withDivisor(1, step);
    }
}
