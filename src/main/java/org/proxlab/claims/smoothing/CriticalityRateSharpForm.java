package org.proxlab.claims.smoothing;

import java.util.Optional;
import org.proxlab.check.Comparison;
import org.proxlab.check.Convergence;

/** The rate with exact sums, no factor 2^b - 1 and half the drift: attained for every alpha. */
final class CriticalityRateSharpForm extends RunClaim {
    CriticalityRateSharpForm() {
        super("Theorem 3.1");
    }

    @Override
    Comparison promise(Step step) {
        return Promises.sharpRate(step);
    }

    @Override
    protected boolean sharp() {
        return true;
    }

    @Override
    protected Optional<Convergence> convergence(Run run) {
        return run.convergence("least projected gradient so far", this::promise);
    }
}
