package org.proxlab.claims.section6.robust;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Oracles;
import org.proxlab.claims.internal.fixtures.robust.PenalisedPoint;
import org.proxlab.linear.Vectors;

/** The gradient of lambda d(x, B)² / 2 is lambda (x - P(x)). */
@Effort(tries = 200, searchSteps = 100)
final class DistancePenaltyGradient extends Claim<PenalisedPoint> {
    private static final double STEP = 1e-5;

    DistancePenaltyGradient() {
        super("Section 6.1, (31)");
    }

    @Override
    protected PenalisedPoint instance(Draw draw) {
        return PenalisedPoint.draw(draw);
    }

    @Override
    protected Comparison check(PenalisedPoint at) {
        double[] differences =
                Oracles.gradient(y -> at.lambda() * Math.pow(at.setting().distance(y), 2) / 2, at.x(), STEP);
        return Comparison.equal(differences, at.problem().h().gradient(at.x()))
                .withOracleError(at.lambda() * STEP / 2)
                .summedFrom(at.lambda() * Vectors.squaredNorm(at.x()) / STEP);
    }

    @Override
    protected List<Control<PenalisedPoint>> controls() {
        return List.of(boundTimes(1.01));
    }

    @Override
    protected Map<String, Predicate<PenalisedPoint>> branches() {
        return PenalisedPoint.SIDES_OF_B;
    }
}
