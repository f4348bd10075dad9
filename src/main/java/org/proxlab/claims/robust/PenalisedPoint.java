package org.proxlab.claims.robust;

import java.util.Map;
import java.util.function.Predicate;
import org.proxlab.check.Draw;
import org.proxlab.solver.Problem;

/** Problem (31) at one weight, and a point of V. */
record PenalisedPoint(RobustSetting setting, double lambda, double[] x) {
    static final Map<String, Predicate<PenalisedPoint>> SIDES_OF_B =
            Map.of("inside B", at -> at.setting.distance(at.x) == 0, "outside B", at -> at.setting.distance(at.x) > 0);

    static PenalisedPoint draw(Draw draw) {
        RobustSetting setting = RobustSetting.draw(draw);
        return new PenalisedPoint(setting, draw.logBetween("lambda", 0.1, 100), setting.point(draw, "x", 10));
    }

    Problem problem() {
        return setting.penalised(lambda);
    }
}
