package org.proxlab.claims.smoothing;

import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;

/** gamma_k / 2 · |P_V ∇F_k(x_k)|² ≤ F_k(x_k) - F_k(x_(k+1)). */
@Sharp
final class DescentStep extends RunClaim {
    DescentStep() {
        super("Theorem 3.1, (5)");
    }

    @Override
    SmoothingSetting setting(Draw draw) {
        return SmoothingSetting.finite(draw);
    }

    @Override
    Comparison atStep(RunStep step) {
        SmoothedObjective.Point from = step.before();
        SmoothedObjective.Point to = step.afterWithSameMu();
        return Comparison.atMost(step.gamma() / 2 * from.squaredStationarity(), from.value() - to.value())
                .summedFrom(from.valueSize(), to.valueSize(), step.gamma() * from.squaredStationaritySize());
    }
}
