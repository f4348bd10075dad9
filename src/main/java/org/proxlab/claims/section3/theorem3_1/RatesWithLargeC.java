package org.proxlab.claims.section3.theorem3_1;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.Regulariser;
import org.proxlab.claims.internal.fixtures.runs.RunClaim;
import org.proxlab.claims.internal.fixtures.runs.RunStep;
import org.proxlab.claims.internal.fixtures.runs.SmoothingSetting;
import org.proxlab.solver.Schedule;

/** Both bounds of Theorem 3.1 need only rho C &lt; 1, not the printed 2 rho C ≤ 1. */
@Sharp
final class RatesWithLargeC extends RunClaim {
    private static final List<RunClaim> BOUNDS =
            List.of(new DescentStep(), new CriticalityRateSharpForm(), new CriticalityRate(), new GapRate());

    RatesWithLargeC() {
        super("Theorem 3.1");
    }

    @Override
    protected SmoothingSetting setting(Draw draw) {
        SmoothingSetting setting = SmoothingSetting.draw(draw, Regulariser.nonConvexLipschitz(draw), 0.5);
        double c = draw.given(
                "C", draw.between("rho C", 0.5, 0.99) / setting.problem().g().rho());
        Schedule large = new Schedule(setting.schedule().alpha(), c);
        return new SmoothingSetting(
                setting.problem(), setting.regulariser(), setting.constraints(), large, setting.guess());
    }

    @Override
    public Comparison atStep(RunStep step) {
        return Comparison.all(BOUNDS.stream().map(bound -> bound.atStep(step)));
    }
}
