package org.proxlab.claims.smoothing;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Sharp;

/** Σ_(j ≤ k) gamma_j / 2 · |P_V ∇F_j(x_j)|² ≤ F_1(x_1) - F_(k+1)(x_(k+1)) + (mu_1 - mu_(k+1)) L_g². */
@Sharp
final class GradientSum extends RunClaim {
    GradientSum() {
        super("Theorem 3.1, (6)");
    }

    @Override
    Comparison atStep(RunStep step) {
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
