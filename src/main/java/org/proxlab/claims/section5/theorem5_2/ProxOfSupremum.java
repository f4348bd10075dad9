package org.proxlab.claims.section5.theorem5_2;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.suprema.BoxFamily;
import org.proxlab.claims.internal.fixtures.suprema.DirectProx;
import org.proxlab.functions.suprema.Supremum;

/** The prox of a supremum is the prox of a member that attains its envelope. */
@Effort(tries = 300)
final class ProxOfSupremum extends Claim<BoxFamily> {
    ProxOfSupremum() {
        super("Theorem 5.2");
    }

    @Override
    protected BoxFamily instance(Draw draw) {
        return BoxFamily.draw(draw);
    }

    @Override
    protected Comparison check(BoxFamily family) {
        return proxIs(family, new Supremum(family).prox(new double[] {family.x()}, family.mu())[0]);
    }

    private static Comparison proxIs(BoxFamily family, double prox) {
        DirectProx direct = family.directProx(family.x());
        return direct.proxIs(prox).withOracleError(Math.sqrt(2 * BoxFamily.ascentError(direct) / direct.curvature()));
    }

    @Override
    protected List<Control<BoxFamily>> controls() {
        return List.of(new Control<>(
                "the member that is largest before smoothing",
                family -> proxIs(family, family.bestUnsmoothed().proxAt(family.x(), family.mu()))));
    }
}
