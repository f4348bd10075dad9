package org.proxlab.claims.robust;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.linear.Vectors;

/** The gradient of lambda d(x, B)² / 2 is lambda (x - P(x)). */
final class DistancePenaltyGradient extends Claim<Sample> {
    private static final double STEP = 1e-5;

    DistancePenaltyGradient() {
        super("Section 6.1, (31)");
    }

    @Override
    protected Sample instance(Draw draw) {
        return Sample.draw(draw);
    }

    @Override
    protected Comparison check(Sample at) {
        double[] differences =
                Oracles.gradient(y -> at.lambda() * Math.pow(at.setting().distance(y), 2) / 2, at.x(), STEP);
        return Comparison.equal(differences, at.problem().h().gradient(at.x()))
                .withOracleError(at.lambda() * STEP / 2)
                .summedFrom(at.lambda() * Vectors.squaredNorm(at.x()) / STEP);
    }

    @Override
    protected List<Control<Sample>> controls() {
        return List.of(boundTimes(1.01));
    }

    @Override
    protected Map<String, Predicate<Sample>> branches() {
        return Sample.SIDES_OF_B;
    }

    @Override
    protected int tries() {
        return 200;
    }

    @Override
    protected int searchSteps() {
        return 100;
    }
}
