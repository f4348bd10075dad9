package org.proxlab.claims.section6.robust;

import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.robust.RobustSetting;

/** The objective of (31) is coercive on V for lambda > 2 sigma. */
final class PenalisedRobustIsCoercive extends CoercivityClaim {
    PenalisedRobustIsCoercive() {
        super("Section 6.1, (31)");
    }

    @Override
    protected Instance instance(Draw draw) {
        RobustSetting setting = RobustSetting.draw(draw);
        double[] x = setting.point(draw, "x", FAR);
        return new Instance(
                lambda -> setting.penalised(lambda).objective(x),
                setting.minorant(),
                setting.distance(x),
                setting.radius(),
                margin(draw));
    }
}
