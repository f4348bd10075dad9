package org.proxlab.claims.section5.theorem5_2;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Oracles;
import org.proxlab.claims.internal.fixtures.suprema.BoxFamily;
import org.proxlab.claims.internal.fixtures.suprema.DirectProx;
import org.proxlab.functions.MoreauEnvelope;
import org.proxlab.functions.suprema.Supremum;

/** The gradient of the supremum's envelope is (x - prox of an attaining member) / mu. */
@Effort(tries = 200)
final class EnvelopeGradientOfSupremum extends Claim<BoxFamily> {
    private static final double STEP = 1e-6;

    EnvelopeGradientOfSupremum() {
        super("Theorem 5.2");
    }

    @Override
    protected BoxFamily instance(Draw draw) {
        return BoxFamily.draw(draw);
    }

    @Override
    protected Comparison check(BoxFamily family) {
        return dividedBy(family, family.mu());
    }

    private static Comparison dividedBy(BoxFamily family, double divisor) {
        double x = family.x();
        DirectProx direct = family.directProx(x);
        double slope = Oracles.gradient(at -> family.directProx(at[0]).envelope(), new double[] {x}, STEP)[0];
        double smoothness = new MoreauEnvelope(new Supremum(family), family.mu()).smoothness();
        double proxError = Math.sqrt(2 * BoxFamily.ascentError(direct) / direct.curvature());
        return Comparison.equal(slope, (x - family.bestSmoothed().proxAt(x, family.mu())) / divisor)
                .summedFrom(direct.size() / STEP)
                .withOracleError(smoothness * STEP / 2 + proxError / family.mu());
    }

    @Override
    protected List<Control<BoxFamily>> controls() {
        return List.of(new Control<>("divided by 1.01 mu", family -> dividedBy(family, 1.01 * family.mu())));
    }
}
