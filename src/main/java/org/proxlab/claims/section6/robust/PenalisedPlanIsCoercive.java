package org.proxlab.claims.section6.robust;

import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.robust.PlanSetting;
import org.proxlab.linear.Vectors;

/** The objective of (34) is coercive for lambda > 2, as printed. */
final class PenalisedPlanIsCoercive extends CoercivityClaim {
    PenalisedPlanIsCoercive() {
        super("Section 6.1, (34)");
    }

    @Override
    protected Instance instance(Draw draw) {
        PlanSetting plan = PlanSetting.draw(draw, FAR);
        return new Instance(
                lambda -> plan.penalised(lambda).objective(plan.x()),
                plan.minorant(1),
                plan.distance(),
                Vectors.norm(plan.radii()),
                margin(draw));
    }
}
