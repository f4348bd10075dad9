package org.proxlab.claims.section6.robust;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.suprema.Scenarios;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;

/** The library's projection p of x on an ambiguity set is its nearest point: a worst case for the costs x - p. */
final class AmbiguitySetProjection extends Claim<Scenarios> {
    AmbiguitySetProjection() {
        super("Section 6.1");
    }

    @Override
    protected Scenarios instance(Draw draw) {
        return Scenarios.draw(draw);
    }

    @Override
    protected Comparison check(Scenarios at) {
        return foundBy(at, at.ambiguity().set());
    }

    private static Comparison foundBy(Scenarios at, AmbiguitySet set) {
        double[] p = set.project(at.values());
        return at.isWorstCase(p, Vectors.minus(at.values(), p));
    }

    @Override
    protected List<Control<Scenarios>> controls() {
        return List.of(new Control<>("a level or radius 1% smaller", at -> foundBy(at, at.smallerSet())));
    }
}
