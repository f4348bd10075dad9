package org.proxlab.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.paper.oracles.Accuracy.rounding;
import static org.proxlab.paper.oracles.Accuracy.withinSearchError;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.proxlab.functions.suprema.Supremum;
import org.proxlab.paper.oracles.ByDefinition;
import org.proxlab.paper.oracles.TiltedFamily;

/** The prox of f = sup f_c, and so the gradient of its envelope, are those of an f_c whose envelope is largest. */
@Tag("paper")
@Label("Theorem 5.2: the prox of a supremum")
class Theorem5_2_ProxOfSupremumTest {
    @Property
    @Label("Theorem 5.2: prox f = prox f_c, for a c whose envelope is largest")
    void theProxIsThatOfTheAttainingFunction(@ForAll("families") TiltedFamily.AtPoint at) {
        double prox = at.family().supremum().prox(at.x(), at.mu());

        assertThat(proxOfAttainingFunction(at)).isCloseTo(prox, withinSearchError(prox));
    }

    /** The slope of the envelope is Lipschitz, so a central difference misses it by at most half a step's change. */
    @Property
    @Label("Theorem 5.2: ∇f_mu(x) = (x - prox f_c(x)) / mu, for the same c")
    void soIsTheGradientOfTheEnvelope(@ForAll("families") TiltedFamily.AtPoint at) {
        ByDefinition f = at.family().supremum();
        double step = 1e-5;
        double slope = (f.envelope(at.x() + step, at.mu()) - f.envelope(at.x() - step, at.mu())) / (2 * step);
        double smoothness = 1 / (at.mu() * (1 - f.rho() * at.mu()));
        double error = smoothness * step / 2 + rounding(f.envelope(at.x(), at.mu())) / step;

        assertThat((at.x() - proxOfAttainingFunction(at)) / at.mu()).isCloseTo(slope, within(error));
    }

    private static double proxOfAttainingFunction(TiltedFamily.AtPoint at) {
        double[] x = {at.x()};
        double[] c = new Supremum(at.family()).proxParameter(x, at.mu());
        return at.family().member(c).prox(x, at.mu())[0];
    }

    @Provide
    Arbitrary<TiltedFamily.AtPoint> families() {
        return TiltedFamily.familiesAtPoints();
    }
}
