package org.proxlab.claims.section5.lemma5_1;

import java.util.List;
import org.proxlab.check.Chord;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.suprema.AbsPlusQuadratic;

/** The largest of the members' moduli serves every member and their supremum, here over a finite index set. */
@Sharp
final class SupremumModulus extends Claim<SupremumModulus.Instance> {
    record Instance(List<AbsPlusQuadratic> members, Chord chord) {}

    SupremumModulus() {
        super("Lemma 5.1, (17)");
    }

    @Override
    protected Instance instance(Draw draw) {
        return new Instance(AbsPlusQuadratic.draw(draw, draw.integer("members", 1, 5), 4), Chord.draw(draw, 1, 4));
    }

    @Override
    protected Comparison check(Instance at) {
        return withModulus(at, AbsPlusQuadratic.largestRho(at.members));
    }

    private static Comparison withModulus(Instance at, double rho) {
        double size = at.members.stream()
                .mapToDouble(member -> member.size(at.chord.size()))
                .sum();
        return at.chord
                .weaklyConvex(y -> AbsPlusQuadratic.max(at.members, y[0]), rho)
                .summedFrom(size);
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>(
                "the mean of the moduli",
                at -> withModulus(
                        at,
                        at.members.stream()
                                .mapToDouble(AbsPlusQuadratic::rho)
                                .average()
                                .orElseThrow())));
    }
}
