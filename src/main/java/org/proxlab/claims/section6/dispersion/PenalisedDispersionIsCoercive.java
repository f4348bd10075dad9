package org.proxlab.claims.section6.dispersion;

import java.util.List;
import java.util.stream.Stream;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.dispersion.PointOnRay;
import org.proxlab.models.dispersion.Formulation;

/** For lambda > 2 the objectives of (39) and (41) grow quadratically on V. */
@Effort(tries = 300, searchSteps = 100)
final class PenalisedDispersionIsCoercive extends Claim<PointOnRay> {
    PenalisedDispersionIsCoercive() {
        super("Section 6.3, (39) and (41)");
    }

    @Override
    protected PointOnRay instance(Draw draw) {
        return PointOnRay.draw(draw);
    }

    @Override
    protected Comparison check(PointOnRay at) {
        return Comparison.all(Stream.of(Formulation.values())
                .map(formulation -> at.grows(value(at, formulation, at.lambda(1)), 1)));
    }

    private static double value(PointOnRay at, Formulation formulation, double lambda) {
        return at.setting().problem(formulation, lambda).objective(at.setting().unknown(formulation, at.x()));
    }

    @Override
    protected List<Control<PointOnRay>> controls() {
        // Even without the growth term: at lambda = 2 the objective falls below every constant.
        return List.of(new Control<>("lambda = 2", at -> at.staysAbove(value(at, Formulation.AFFINE, 2), 1)));
    }
}
