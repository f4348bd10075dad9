package org.proxlab.claims.section3.theorem3_1;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.claims.internal.fixtures.runs.Regulariser;
import org.proxlab.claims.internal.fixtures.runs.ScalarInstance;

/** The envelope is differentiable, with gradient (x - prox(x)) / mu. */
final class EnvelopeGradientFormula extends Claim<ScalarInstance> {
    EnvelopeGradientFormula() {
        super("Theorem 3.1, Boehm-Wright Lemma 3.2");
    }

    @Override
    protected ScalarInstance instance(Draw draw) {
        return ScalarInstance.draw(draw, Regulariser.any(draw));
    }

    @Override
    protected Comparison check(ScalarInstance at) {
        return differencesGive(at, at.gradient());
    }

    @Override
    protected List<Control<ScalarInstance>> controls() {
        return List.of(
                new Control<>("the division by mu left out", at -> differencesGive(at, at.x() - at.prox())),
                new Control<>("a gradient 1% too large", at -> differencesGive(at, 1.01 * at.gradient())));
    }

    private static Comparison differencesGive(ScalarInstance at, double gradient) {
        double step = 1e-6 * (at.mu() + Math.abs(at.x()));
        double quotient = Oracles.gradient(y -> at.at(y[0]).direct().value(), new double[] {at.x()}, step)[0];
        return Comparison.equal(gradient, quotient)
                .withOracleError(at.envelope().smoothness() * step / 2)
                .summedFrom(
                        (at.at(at.x() + step).valueSize() + at.at(at.x() - step).valueSize()) / step);
    }
}
