package org.proxlab.laws;

import org.proxlab.laws.internal.findings.Prose;
import org.proxlab.laws.internal.search.CounterexampleSearch;
import org.proxlab.laws.internal.statements.ProjectionLawSet;
import org.proxlab.sets.ConvexSet;

/** Holds a projection against the laws of a prox, taking the set to be the points that the projection leaves alone. */
public final class SetLaws {
    private SetLaws() {}

    /** Checks the set with the default options. */
    public static LawReport check(ConvexSet set) {
        return check(set, CheckOptions.defaults());
    }

    /** Checks the set. */
    public static LawReport check(ConvexSet set, CheckOptions options) {
        return CounterexampleSearch.run(Prose.nameOf(set), options, () -> new ProjectionLawSet(set, options));
    }
}
