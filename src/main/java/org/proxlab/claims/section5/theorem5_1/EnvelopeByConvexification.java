package org.proxlab.claims.section5.theorem5_1;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.suprema.SmoothedMember;

/** With s = 1 / (1 - mu rho) and h = f + rho |·|² / 2, the envelope f_mu(x) is h_(s mu)(s x) - s rho |x|² / 2. */
final class EnvelopeByConvexification extends Claim<SmoothedMember> {
    EnvelopeByConvexification() {
        super("Theorem 5.1, proof");
    }

    @Override
    protected SmoothedMember instance(Draw draw) {
        return SmoothedMember.draw(draw);
    }

    @Override
    protected Comparison check(SmoothedMember at) {
        return withStep(at, at.magnification() * at.mu());
    }

    private static Comparison withStep(SmoothedMember at, double step) {
        double s = at.magnification();
        double quadratic = s * at.f().rho() * at.x() * at.x() / 2;
        return at.direct()
                .envelopeIs(at.f().convexified().envelopeAt(s * at.x(), step) - quadratic)
                .summedFrom(quadratic);
    }

    @Override
    protected List<Control<SmoothedMember>> controls() {
        return List.of(new Control<>("the step not magnified", at -> withStep(at, at.mu())));
    }
}
