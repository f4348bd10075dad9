package org.proxlab.claims.section6.dispersion;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionFormulas;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionSetting;
import org.proxlab.claims.internal.fixtures.dispersion.FlatEnumeration;

/** No feasible point takes the objective of (37) below minus the maximum of (36). */
@Sharp
@Effort(tries = 200, searchSteps = 50)
final class DispersionAsMinimisation extends Claim<DispersionAsMinimisation.Instance> {
    record Instance(DispersionSetting setting, double[] x, double optimum) {}

    DispersionAsMinimisation() {
        super("Section 6.3, (36) and (37)");
    }

    @Override
    protected Instance instance(Draw draw) {
        DispersionSetting setting = DispersionSetting.draw(draw);
        return new Instance(
                setting,
                draw.vector("x, to be projected", setting.n(), 4),
                FlatEnumeration.optimum(setting.points(), setting.region()));
    }

    @Override
    protected Comparison check(Instance at) {
        return compare(at, at.setting.region().project(at.x));
    }

    private static Comparison compare(Instance at, double[] x) {
        return Comparison.atMost(-DispersionFormulas.nearness(at.setting.points(), x), at.optimum)
                .summedFrom(at.setting.termSize(x));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(
                new Control<>(
                        "x outside the ball", at -> compare(at, at.setting.v().project(at.x))),
                new Control<>(
                        "x outside V",
                        at -> compare(at, at.setting.region().bounds().project(at.x))));
    }
}
