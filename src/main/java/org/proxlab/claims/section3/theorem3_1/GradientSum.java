package org.proxlab.claims.section3.theorem3_1;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.RecordedRun;
import org.proxlab.claims.internal.fixtures.runs.RunClaim;
import org.proxlab.claims.internal.fixtures.runs.RunStep;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;

/** Σ_(j ≤ k) gamma_j / 2 · |P_V ∇F_j(x_j)|² ≤ F_1(x_1) - F_(k+1)(x_(k+1)) + (mu_1 - mu_(k+1)) L_g². */
@Sharp
public final class GradientSum extends RunClaim {
    public GradientSum() {
        super("Theorem 3.1, (6)");
    }

    @Override
    public Comparison atStep(RunStep step) {
        SmoothedObjective.Point first = step.first();
        SmoothedObjective.Point last = step.after();
        double lg = step.ell();
        return Comparison.atMost(step.gradientSum(), first.value() - last.value() + (first.mu() - last.mu()) * lg * lg)
                .summedFrom(step.size());
    }

    @Override
    protected List<Control<RecordedRun>> controls() {
        return List.of(control("the drift left out", step -> atStep(step.withEll(0))));
    }
}
