package org.proxlab.claims.section5.theorem5_1;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Oracles;
import org.proxlab.claims.internal.fixtures.suprema.AbsPlusQuadratic;
import org.proxlab.claims.internal.fixtures.suprema.DirectProx;
import org.proxlab.claims.internal.fixtures.suprema.SmoothedMember;

/** (19) needs no compactness: over c ≥ 0, the members f + c (y - wall) have the supremum f confined to y ≤ wall. */
@Effort(tries = 200)
final class EnvelopeOfSupremumOverHalfLine extends Claim<EnvelopeOfSupremumOverHalfLine.Instance> {
    record Instance(SmoothedMember base, double wall) {}

    EnvelopeOfSupremumOverHalfLine() {
        super("Theorem 5.1");
    }

    @Override
    protected Instance instance(Draw draw) {
        return new Instance(SmoothedMember.draw(draw), draw.real("wall", 5));
    }

    @Override
    protected Comparison check(Instance at) {
        // No multiplier exceeds the slope of the prox objective at the wall.
        return overParametersUpTo(at, at.base.f().steepness(at.wall) + Math.abs(at.wall - at.base.x()) / at.base.mu());
    }

    private static Comparison overParametersUpTo(Instance at, double largest) {
        AbsPlusQuadratic f = at.base.f();
        double x = at.base.x();
        double mu = at.base.mu();
        DirectProx free = at.base.direct();
        double confined =
                free.point() <= at.wall ? free.envelope() : f.at(at.wall) + Math.pow(at.wall - x, 2) / (2 * mu);
        AbsPlusQuadratic excess = new AbsPlusQuadratic(0, 1, 0, -at.wall);
        double best = -Oracles.minimize(c -> -f.plus(c, excess).envelopeAt(x, mu), 0, largest)
                .value();
        return Comparison.equal(confined, best).summedFrom(free.size(), f.size(at.wall), largest * at.wall);
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("only the members with c up to 1", at -> overParametersUpTo(at, 1)));
    }
}
