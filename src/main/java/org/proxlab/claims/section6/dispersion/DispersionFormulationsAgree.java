package org.proxlab.claims.section6.dispersion;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionFormulas;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionSetting;
import org.proxlab.models.dispersion.Formulation;

/** The objective of (39) at x and that of (41) at (x, ..., x) are both F_lambda(x). */
@Effort(tries = 300)
final class DispersionFormulationsAgree extends Claim<DispersionFormulationsAgree.Instance> {
    record Instance(DispersionSetting setting, double lambda, double[] x) {}

    DispersionFormulationsAgree() {
        super("Section 6.3, (39) and (41)");
    }

    @Override
    protected Instance instance(Draw draw) {
        DispersionSetting setting = DispersionSetting.draw(draw);
        return new Instance(setting, draw.logBetween("lambda", 0.1, 1000), setting.drawPoint(draw, "x", 4));
    }

    @Override
    protected Comparison check(Instance at) {
        return compare(at, Formulation.AFFINE, at.lambda).and(compare(at, Formulation.COPIES, at.lambda));
    }

    private static Comparison compare(Instance at, Formulation formulation, double weight) {
        double value = at.setting.problem(formulation, weight).objective(at.setting.unknown(formulation, at.x));
        return Comparison.equal(value, DispersionFormulas.objective(at.setting, at.lambda, at.x))
                .summedFrom((1 + weight) * at.setting.termSize(at.x));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(
                new Control<>(
                        "a penalty on every copy",
                        at -> compare(at, Formulation.COPIES, at.lambda * at.setting.points().length)),
                new Control<>(
                        "the envelopes in place of g",
                        at -> Comparison.equal(
                                        at.setting.smoothed(Formulation.AFFINE, at.lambda, 0.25, at.x),
                                        at.setting.smoothed(Formulation.COPIES, at.lambda, 0.25, at.x))
                                .summedFrom((1 + at.lambda) * at.setting.termSize(at.x))));
    }
}
