package org.proxlab.claims.section6.robust;

import java.util.Arrays;
import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.robust.RobustSetting;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;

/** When every distribution is allowed, (29) is robust optimisation: its objective is the largest cost. */
@Effort(tries = 200, searchSteps = 100)
final class AllDistributionsGiveWorstScenario extends Claim<AllDistributionsGiveWorstScenario.Instance> {
    record Instance(RobustSetting setting, double[] x) {}

    AllDistributionsGiveWorstScenario() {
        super("Section 6.1, (29)");
    }

    @Override
    protected Instance instance(Draw draw) {
        RobustSetting setting = RobustSetting.draw(draw);
        return new Instance(setting, setting.point(draw, "x", 10));
    }

    @Override
    protected Comparison check(Instance at) {
        return compare(at, AmbiguitySet.simplex());
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>(
                "only the distributions within 0.5 of uniform", at -> compare(at, AmbiguitySet.totalVariation(0.5))));
    }

    private static Comparison compare(Instance at, AmbiguitySet ambiguity) {
        return Comparison.equal(
                        at.setting.model(ambiguity).objective(at.x),
                        Arrays.stream(at.setting.costs(at.x)).max().orElseThrow())
                .summedFrom(at.setting.minorant().depth(Vectors.norm(at.x)));
    }
}
