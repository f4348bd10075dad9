package org.proxlab.claims.section3.theorem3_1;

import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.PointPair;
import org.proxlab.claims.internal.fixtures.runs.SmoothingSetting;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;

/** gamma_k ≥ k^(-alpha) / L_1. */
@Sharp
final class StepSizeLowerBound extends Claim<PointPair> {
    StepSizeLowerBound() {
        super("Theorem 3.1, (7)");
    }

    @Override
    protected PointPair instance(Draw draw) {
        return PointPair.draw(draw, SmoothingSetting.lipschitz(draw));
    }

    @Override
    protected Comparison check(PointPair pair) {
        Problem problem = pair.setting().problem();
        Schedule schedule = pair.setting().schedule();
        long k = pair.first().k();
        double mu = schedule.mu(k);
        double gamma =
                mu / (mu * problem.h().smoothness() + Math.pow(problem.a().normBound(), 2));
        return Comparison.atMost(
                Math.pow((double) k, -schedule.alpha())
                        / pair.setting().smoothed().lipschitz(1),
                gamma);
    }
}
