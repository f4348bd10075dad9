package org.proxlab.claims.section6.robust;

import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.robust.RobustSetting;

/** The smoothed objective of (31) is coercive on V for lambda > 2 sigma / (1 - 2 sigma mu). */
final class SmoothedRobustIsCoercive extends CoercivityClaim {
    SmoothedRobustIsCoercive() {
        super("Section 6.1, (31)");
    }

    @Override
    protected Instance instance(Draw draw) {
        RobustSetting setting = RobustSetting.draw(draw);
        double[] x = setting.point(draw, "x", FAR);
        double mu = draw.between("sigma mu", 0.01, 0.25) / setting.sigma();
        return new Instance(
                lambda -> smoothed(setting.penalised(lambda), mu, x),
                setting.minorant().smoothed(mu),
                setting.distance(x),
                setting.radius(),
                margin(draw));
    }
}
