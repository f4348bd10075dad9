package org.proxlab.claims.section5.theorem5_2;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.suprema.AbsPlusQuadratic;
import org.proxlab.claims.internal.fixtures.suprema.DirectProx;

/** Whatever the index set, a member that attains the supremum's envelope at x has the supremum's prox there. */
@Effort(tries = 300)
final class ProxOfAttainingMember extends Claim<ProxOfAttainingMember.Instance> {
    record Instance(List<AbsPlusQuadratic> members, AbsPlusQuadratic attaining, double x, double mu) {}

    ProxOfAttainingMember() {
        super("Theorem 5.2");
    }

    /** A member attains the envelope at each x from which its own prox step leads to a point where it is highest. */
    @Override
    protected Instance instance(Draw draw) {
        double mu = draw.logBetween("mu", 0.01, 10);
        List<AbsPlusQuadratic> members = AbsPlusQuadratic.draw(draw, draw.integer("members", 2, 5), 0.95 / mu);
        double y = draw.real("y", 3);
        AbsPlusQuadratic highest = AbsPlusQuadratic.highest(members, y);
        return new Instance(members, highest, draw.given("x", y + mu * highest.derivative(y)), mu);
    }

    @Override
    protected Comparison check(Instance at) {
        return sharedWith(at, at.attaining);
    }

    private static Comparison sharedWith(Instance at, AbsPlusQuadratic member) {
        DirectProx direct = DirectProx.of(
                y -> AbsPlusQuadratic.max(at.members, y),
                at.members,
                AbsPlusQuadratic.largestRho(at.members),
                at.x,
                at.mu);
        return direct.envelopeIs(member.envelopeAt(at.x, at.mu)).and(direct.proxIs(member.proxAt(at.x, at.mu)));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>(
                "the member that is largest at x", at -> sharedWith(at, AbsPlusQuadratic.highest(at.members, at.x))));
    }
}
