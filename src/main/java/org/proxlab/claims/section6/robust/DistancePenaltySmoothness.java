package org.proxlab.claims.section6.robust;

import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.robust.RobustSetting;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.Vectors;

/** The gradient of lambda d(x, B)² / 2 is Lipschitz with constant lambda. */
@Sharp
@Effort(tries = 200, searchSteps = 100)
final class DistancePenaltySmoothness extends Claim<DistancePenaltySmoothness.Instance> {
    record Instance(RobustSetting setting, double lambda, double[] x, double[] y) {}

    DistancePenaltySmoothness() {
        super("Section 6.1, (31)");
    }

    @Override
    protected Instance instance(Draw draw) {
        RobustSetting setting = RobustSetting.draw(draw);
        return new Instance(
                setting,
                draw.logBetween("lambda", 0.1, 100),
                setting.point(draw, "x", 10),
                setting.point(draw, "y", 10));
    }

    @Override
    protected Comparison check(Instance at) {
        SmoothFunction h = at.setting.penalised(at.lambda).h();
        return Comparison.atMost(
                        Vectors.distance(h.gradient(at.x), h.gradient(at.y)), at.lambda * Vectors.distance(at.x, at.y))
                .summedFrom(at.lambda * Vectors.norm(at.x), at.lambda * Vectors.norm(at.y));
    }
}
