package org.proxlab.claims.smoothing;

import org.proxlab.check.Comparison;

/** The least squared projected gradient falls like k^(alpha - 1). */
final class GradientRate extends RunClaim {
    GradientRate() {
        super("Theorem 3.1, (8)");
    }

    @Override
    Comparison promise(Step step) {
        return Promises.squaredRate(step);
    }

    @Override
    protected boolean sharp() {
        return true;
    }
}
