package org.proxlab.claims.smoothing;

import org.proxlab.check.Comparison;

/** Throughout an epoch the gap is at most C L_g (2^l)^(-alpha). */
final class EpochGap extends RunClaim {
    EpochGap() {
        super("Theorem 4.1, (15)");
    }

    @Override
    Comparison promise(Step step) {
        return Promises.epochGap(step);
    }

    @Override
    protected boolean sharp() {
        return true;
    }
}
