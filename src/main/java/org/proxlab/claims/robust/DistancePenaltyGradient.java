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
final class DistancePenaltyGradient extends Claim<DistancePenaltyGradient.Instance> {
    private static final double STEP = 1e-5;

    record Instance(Setting setting, double lambda, double[] x) {}

    DistancePenaltyGradient() {
        super("Section 6.1, (31)");
    }

    @Override
    protected Instance instance(Draw draw) {
        Setting setting = Setting.draw(draw);
        return new Instance(setting, draw.logBetween("lambda", 0.1, 100), setting.point(draw, "x", 10));
    }

    @Override
    protected Comparison check(Instance at) {
        double[] differences = Oracles.gradient(y -> at.lambda * Math.pow(at.setting.distance(y), 2) / 2, at.x, STEP);
        return Comparison.equal(differences, at.setting.penalised(at.lambda).h().gradient(at.x))
                .withOracleError(at.lambda * STEP / 2)
                .summedFrom(at.lambda * Vectors.squaredNorm(at.x) / STEP);
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(boundTimes(1.01));
    }

    @Override
    protected Map<String, Predicate<Instance>> branches() {
        return Map.of(
                "inside B", at -> at.setting.distance(at.x) == 0, "outside B", at -> at.setting.distance(at.x) > 0);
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
