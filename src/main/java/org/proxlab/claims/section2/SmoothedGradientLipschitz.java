package org.proxlab.claims.section2;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.PointPair;
import org.proxlab.claims.internal.fixtures.runs.SmoothingSetting;
import org.proxlab.solver.Problem;

/** ∇F_k is Lipschitz with constant L_h + |A|² / mu_k. */
@Sharp
final class SmoothedGradientLipschitz extends Claim<PointPair> {
    SmoothedGradientLipschitz() {
        super("Section 2, (4)");
    }

    @Override
    protected PointPair instance(Draw draw) {
        return PointPair.draw(draw, SmoothingSetting.finite(draw));
    }

    @Override
    protected Comparison check(PointPair pair) {
        return pair.gradientsWithin(pair.lipschitz());
    }

    @Override
    protected List<Control<PointPair>> controls() {
        return List.of(new Control<>("|A| in place of its square", pair -> {
            Problem problem = pair.setting().problem();
            return pair.gradientsWithin(problem.h().smoothness()
                    + problem.a().normBound() / pair.first().mu());
        }));
    }
}
