package org.proxlab.claims.section3.theorem3_1;

import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.RunClaim;
import org.proxlab.claims.internal.fixtures.runs.RunStep;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;
import org.proxlab.claims.internal.fixtures.runs.SmoothingSetting;

/** gamma_k / 2 · |P_V ∇F_k(x_k)|² ≤ F_k(x_k) - F_k(x_(k+1)). */
@Sharp
public final class DescentStep extends RunClaim {
    public DescentStep() {
        super("Theorem 3.1, (5)");
    }

    @Override
    protected SmoothingSetting setting(Draw draw) {
        return SmoothingSetting.finite(draw);
    }

    @Override
    public Comparison atStep(RunStep step) {
        SmoothedObjective.Point from = step.before();
        SmoothedObjective.Point to = step.afterWithSameMu();
        return Comparison.atMost(step.gamma() / 2 * from.squaredStationarity(), from.value() - to.value())
                .summedFrom(from.valueSize(), to.valueSize(), step.gamma() * from.squaredStationaritySize());
    }
}
