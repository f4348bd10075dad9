package org.proxlab.claims.section7;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Oracles;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionFormulas;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionSetting;
import org.proxlab.linear.Vectors;
import org.proxlab.models.dispersion.Formulation;

/** The gradient of H is lambda (x_1 - P_B(x_1)) in the first block, and 0 in the others. */
@Effort(tries = 200)
final class FirstCopyPenaltyGradient extends Claim<FirstCopyPenaltyGradient.Instance> {
    private static final double STEP = 1e-6;

    record Instance(DispersionSetting setting, double lambda, double[] blocks) {}

    FirstCopyPenaltyGradient() {
        super("Section 7");
    }

    @Override
    protected Instance instance(Draw draw) {
        DispersionSetting setting = DispersionSetting.draw(draw);
        return new Instance(
                setting,
                draw.logBetween("lambda", 0.1, 1000),
                draw.vector("x", setting.n() * setting.points().length, 3));
    }

    @Override
    protected Comparison check(Instance at) {
        return compare(at, DispersionFormulas.penaltyGradient(at.setting, at.lambda, at.blocks));
    }

    private static Comparison compare(Instance at, double[] formula) {
        ToDoubleFunction<double[]> h =
                at.setting.problem(Formulation.COPIES, at.lambda).h()::value;
        return Comparison.equal(formula, Oracles.gradient(h, at.blocks, STEP))
                .withOracleError(at.lambda * STEP / 2)
                .summedFrom(h.applyAsDouble(at.blocks) / STEP);
    }

    @Override
    protected Map<String, Predicate<Instance>> branches() {
        Predicate<Instance> inside =
                at -> Vectors.norm(Arrays.copyOf(at.blocks, at.setting.n())) <= at.setting.radius();
        return Map.of("inside the ball", inside, "outside the ball", inside.negate());
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("the first block repeated", at -> {
            double[] first =
                    Arrays.copyOf(DispersionFormulas.penaltyGradient(at.setting, at.lambda, at.blocks), at.setting.n());
            return compare(at, at.setting.unknown(Formulation.COPIES, first));
        }));
    }
}
