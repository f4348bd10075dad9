package org.proxlab.claims.smoothing;

import org.proxlab.check.Comparison;

/** Each epoch holds an iterate whose projected gradient is at most C~ (2^l)^((alpha - 1) / 2). */
final class EpochRate extends RunClaim {
    EpochRate() {
        super("Theorem 4.1, (14)");
    }

    @Override
    Comparison promise(Step step) {
        return Promises.epochRate(step);
    }

    @Override
    protected Comparison check(Run run) {
        return Comparison.all(run.steps().stream()
                .filter(Promises::endsEpoch)
                .map(step -> promise(step).at("k = " + step.k())));
    }

    @Override
    protected boolean sharp() {
        return true;
    }
}
