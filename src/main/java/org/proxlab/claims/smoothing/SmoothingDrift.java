package org.proxlab.claims.smoothing;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;

/** F_(k+1)(x_(k+1)) - F_k(x_(k+1)) ≤ (mu_k - mu_(k+1)) L_g². */
final class SmoothingDrift extends RunClaim {
    SmoothingDrift() {
        super("Theorem 3.1, before (6)");
    }

    @Override
    Comparison atStep(RunStep step) {
        SmoothedObjective.Point oldMu = step.afterWithSameMu();
        SmoothedObjective.Point newMu = step.after();
        double lg = step.ell();
        return Comparison.atMost(newMu.value() - oldMu.value(), (oldMu.mu() - newMu.mu()) * lg * lg)
                .summedFrom(newMu.valueSize(), oldMu.valueSize());
    }

    @Override
    protected List<Control<RecordedRun>> controls() {
        return List.of(boundTimes(0.45));
    }
}
