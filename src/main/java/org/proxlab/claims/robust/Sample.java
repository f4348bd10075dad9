package org.proxlab.claims.robust;

import java.util.Map;
import java.util.function.Predicate;
import org.proxlab.check.Draw;
import org.proxlab.solver.Problem;

/** Problem (31) at one weight, and a point of V. */
record Sample(Setting setting, double lambda, double[] x) {
    static final Map<String, Predicate<Sample>> SIDES_OF_B =
            Map.of("inside B", at -> at.setting.distance(at.x) == 0, "outside B", at -> at.setting.distance(at.x) > 0);

    static Sample draw(Draw draw) {
        Setting setting = Setting.draw(draw);
        return new Sample(setting, draw.logBetween("lambda", 0.1, 100), setting.point(draw, "x", 10));
    }

    Problem problem() {
        return setting.penalised(lambda);
    }
}
