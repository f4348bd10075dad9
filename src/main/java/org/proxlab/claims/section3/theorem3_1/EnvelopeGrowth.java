package org.proxlab.claims.section3.theorem3_1;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.Regulariser;
import org.proxlab.claims.internal.fixtures.runs.ScalarInstance;

/** For a smaller step nu, g_nu(x) - g_mu(x) ≤ (mu - nu) (mu / nu) |∇g_mu(x)|² / 2. */
@Sharp
final class EnvelopeGrowth extends Claim<EnvelopeGrowth.Instance> {
    record Instance(ScalarInstance wide, ScalarInstance narrow) {}

    EnvelopeGrowth() {
        super("Theorem 3.1, Boehm-Wright Lemma 4.1");
    }

    @Override
    protected Instance instance(Draw draw) {
        ScalarInstance wide = ScalarInstance.draw(draw, Regulariser.any(draw));
        return new Instance(wide, wide.withStep(wide.mu() * draw.between("nu / mu", 0.01, 1)));
    }

    @Override
    protected Comparison check(Instance at) {
        double mu = at.wide.mu();
        double nu = at.narrow.mu();
        double growth = at.narrow.direct().value() - at.wide.direct().value();
        return Comparison.atMost(growth, (mu - nu) * (mu / nu) * Math.pow(at.wide.gradient(), 2) / 2)
                .summedFrom(at.wide.valueSize() * mu / nu, at.narrow.valueSize());
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>(
                "the factor mu / nu left out", at -> check(at).withRhsTimes(at.narrow.mu() / at.wide.mu())));
    }
}
