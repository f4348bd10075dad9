package org.proxlab.claims.section3.theorem3_1;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.claims.internal.fixtures.runs.RecordedRun;
import org.proxlab.claims.internal.fixtures.runs.RunClaim;
import org.proxlab.claims.internal.fixtures.runs.RunStep;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;

/** F_(k+1)(x_(k+1)) - F_k(x_(k+1)) ≤ (mu_k - mu_(k+1)) L_g². */
public final class SmoothingDrift extends RunClaim {
    public SmoothingDrift() {
        super("Theorem 3.1, before (6)");
    }

    @Override
    public Comparison atStep(RunStep step) {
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
