package org.proxlab.claims.section6.robust;

import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.robust.RobustSetting;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;

/** With finitely many values of xi, the integral in (28) is the sum in (29), for the law p of xi. */
@Effort(tries = 200, searchSteps = 100)
final class ExpectationOverScenarios extends Claim<ExpectationOverScenarios.Instance> {
    record Instance(RobustSetting setting, int[] scenarioOf, double[] mass, double[] x) {}

    ExpectationOverScenarios() {
        super("Section 6.1, (29)");
    }

    @Override
    protected Instance instance(Draw draw) {
        RobustSetting setting = RobustSetting.draw(draw);
        int outcomes = draw.integer("outcomes", 1, 8);
        int[] scenarioOf = IntStream.range(0, outcomes)
                .map(k -> draw.integer("xi " + k, 0, setting.offsets().length - 1))
                .toArray();
        double[] mass = draw.vectorLogBetween("mass", outcomes, 0.01, 1);
        Vectors.scale(1 / Vectors.sum(mass), mass, mass);
        return new Instance(setting, scenarioOf, mass, setting.point(draw, "x", 3));
    }

    @Override
    protected Comparison check(Instance at) {
        double[] law = new double[at.setting.offsets().length];
        for (int k = 0; k < at.mass.length; k++) {
            law[at.scenarioOf[k]] += at.mass[k];
        }
        return compare(at, AmbiguitySet.of((x, out) -> Vectors.copy(law, out)));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("equal weights in place of the law", at -> compare(at, AmbiguitySet.cvar(0))));
    }

    private static Comparison compare(Instance at, AmbiguitySet singleton) {
        double integral = IntStream.range(0, at.mass.length)
                .mapToDouble(k -> at.mass[k] * at.setting.cost(at.scenarioOf[k], at.x))
                .sum();
        return Comparison.equal(integral, at.setting.model(singleton).objective(at.x))
                .summedFrom(at.setting.minorant().depth(Vectors.norm(at.x)));
    }
}
