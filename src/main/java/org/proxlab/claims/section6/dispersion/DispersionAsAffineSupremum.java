package org.proxlab.claims.section6.dispersion;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionFormulas;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionSetting;
import org.proxlab.linear.Vectors;
import org.proxlab.models.dispersion.Formulation;

/** The supremum of affine functions less |x|² in (40) is max over i of -|x - u_i|². */
final class DispersionAsAffineSupremum extends Claim<DispersionAsAffineSupremum.Instance> {
    record Instance(DispersionSetting setting, double[] x) {}

    DispersionAsAffineSupremum() {
        super("Section 6.3, (40)");
    }

    @Override
    protected Instance instance(Draw draw) {
        DispersionSetting setting = DispersionSetting.draw(draw);
        return new Instance(setting, draw.vector("x", setting.n(), 10));
    }

    @Override
    protected Comparison check(Instance at) {
        return against(at, DispersionFormulas.nearness(at.setting.points(), at.x));
    }

    private static Comparison against(Instance at, double expected) {
        return Comparison.equal(at.setting.problem(Formulation.AFFINE, 1).g().value(at.x), expected)
                .summedFrom(at.setting.termSize(at.x));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(
                new Control<>(
                        "without the term in |x|^2",
                        at -> against(
                                at,
                                DispersionFormulas.nearness(at.setting.points(), at.x) + Vectors.squaredNorm(at.x))),
                new Control<>(
                        "the first point alone",
                        at -> against(
                                at, -Vectors.squaredDistance(at.x, at.setting.points()[0]))));
    }
}
