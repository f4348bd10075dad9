package org.proxlab.claims.smoothing;

import org.proxlab.check.Comparison;

/** The drift is at most half of what the paper allows, and a linear g attains that. */
final class SmoothingDriftSharpForm extends RunClaim {
    SmoothingDriftSharpForm() {
        super("Theorem 3.1, before (6)");
    }

    @Override
    Comparison promise(Step step) {
        return Promises.drift(step).withRhsTimes(0.5);
    }

    @Override
    protected boolean sharp() {
        return true;
    }
}
