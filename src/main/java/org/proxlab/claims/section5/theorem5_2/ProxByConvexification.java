package org.proxlab.claims.section5.theorem5_2;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.suprema.SmoothedMember;

/** With s = 1 / (1 - mu rho), the prox of f at x is the prox of f + rho |·|² / 2 at s x with step s mu. */
final class ProxByConvexification extends Claim<SmoothedMember> {
    ProxByConvexification() {
        super("Theorem 5.2, proof");
    }

    @Override
    protected SmoothedMember instance(Draw draw) {
        return SmoothedMember.draw(draw);
    }

    @Override
    protected Comparison check(SmoothedMember at) {
        return atPoint(at, at.magnification() * at.x());
    }

    private static Comparison atPoint(SmoothedMember at, double point) {
        return at.direct().proxIs(at.f().convexified().proxAt(point, at.magnification() * at.mu()));
    }

    @Override
    protected List<Control<SmoothedMember>> controls() {
        return List.of(new Control<>("the point not magnified", at -> atPoint(at, at.x())));
    }
}
