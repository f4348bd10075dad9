package org.proxlab.claims.section6.robust;

import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.robust.PlanSetting;
import org.proxlab.linear.Vectors;

/** The smoothed objective of (34) is coercive for lambda > 2 / (N - 2 mu). */
final class SmoothedPlanIsCoercive extends CoercivityClaim {
    SmoothedPlanIsCoercive() {
        super("Section 6.1, (34)");
    }

    @Override
    protected Instance instance(Draw draw) {
        PlanSetting plan = PlanSetting.draw(draw, FAR);
        double mu = draw.between("mu", 0.01, 0.25);
        return new Instance(
                lambda -> smoothed(plan.penalised(lambda), mu, plan.x()),
                plan.minorant(1.0 / plan.scenarios()).smoothed(mu),
                plan.distance(),
                Vectors.norm(plan.radii()),
                margin(draw));
    }
}
