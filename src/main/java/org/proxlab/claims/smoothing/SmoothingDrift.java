package org.proxlab.claims.smoothing;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;

/** Passing from mu_k to mu_(k+1) raises the objective by at most (mu_k - mu_(k+1)) L_g². */
final class SmoothingDrift extends RunClaim {
    SmoothingDrift() {
        super("Theorem 3.1, before (6)");
    }

    @Override
    Comparison promise(Step step) {
        return Promises.drift(step);
    }

    @Override
    protected List<Control<Run>> controls() {
        return List.of(boundTimes(0.45));
    }
}
