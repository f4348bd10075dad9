package org.proxlab.claims.section6.robust;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.suprema.Scenarios;
import org.proxlab.sets.AmbiguitySet;

/** The library's worst case lies in the ambiguity set, and attains the worst expectation. */
final class WorstCaseDistribution extends Claim<Scenarios> {
    WorstCaseDistribution() {
        super("Section 6.1, (29)");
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
        return at.isWorstCase(set.worstCase(at.values()), at.values());
    }

    @Override
    protected List<Control<Scenarios>> controls() {
        return List.of(new Control<>("a level or radius 1% smaller", at -> foundBy(at, at.smallerSet())));
    }
}
