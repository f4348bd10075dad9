package org.proxlab.claims.smoothing;

import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.solver.Schedule;

/** Both bounds of Theorem 3.1 need only rho C &lt; 1, not the printed 2 rho C ≤ 1. */
final class RatesWithLargeC extends RunClaim {
    RatesWithLargeC() {
        super("Theorem 3.1");
    }

    @Override
    Setting setting(Draw draw) {
        Setting setting = Setting.draw(draw, Regulariser.nonConvexLipschitz(draw), 0.5);
        double c = draw.given(
                "C", draw.between("rho C", 0.5, 0.99) / setting.problem().g().rho());
        Schedule large = new Schedule(setting.schedule().alpha(), c);
        return new Setting(setting.problem(), setting.regulariser(), setting.constraints(), large, setting.guess());
    }

    @Override
    Comparison promise(Step step) {
        return Comparison.all(
                Promises.descent(step), Promises.sharpRate(step), Promises.rate(step), Promises.gapRate(step));
    }

    @Override
    protected boolean sharp() {
        return true;
    }
}
