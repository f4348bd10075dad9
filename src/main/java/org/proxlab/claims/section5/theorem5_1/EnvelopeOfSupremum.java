package org.proxlab.claims.section5.theorem5_1;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.suprema.AbsPlusQuadratic;
import org.proxlab.claims.internal.fixtures.suprema.BoxFamily;
import org.proxlab.claims.internal.fixtures.suprema.DirectProx;

/** The envelope of a supremum is the largest of the members' envelopes, and some member attains it. */
final class EnvelopeOfSupremum extends Claim<BoxFamily> {
    EnvelopeOfSupremum() {
        super("Theorem 5.1, (19)");
    }

    @Override
    protected BoxFamily instance(Draw draw) {
        return BoxFamily.draw(draw);
    }

    @Override
    protected Comparison check(BoxFamily family) {
        return attainedBy(family, family.bestSmoothed());
    }

    private static Comparison attainedBy(BoxFamily family, AbsPlusQuadratic member) {
        DirectProx direct = family.directProx(family.x());
        return direct.envelopeIs(member.envelopeAt(family.x(), family.mu()))
                .withOracleError(BoxFamily.ascentError(direct));
    }

    @Override
    protected List<Control<BoxFamily>> controls() {
        return List.of(new Control<>(
                "the member that is largest before smoothing", family -> attainedBy(family, family.bestUnsmoothed())));
    }

    @Override
    protected Map<String, Predicate<BoxFamily>> branches() {
        return Map.of(
                "affine in c", family -> family.concavity() == 0,
                "strictly concave in c", family -> family.concavity() > 0,
                "mu rho above 1/2", family -> family.mu() * family.rho() > 0.5);
    }
}
