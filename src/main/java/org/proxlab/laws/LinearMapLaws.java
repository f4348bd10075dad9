package org.proxlab.laws;

import org.proxlab.laws.internal.findings.Prose;
import org.proxlab.laws.internal.search.CounterexampleSearch;
import org.proxlab.laws.internal.statements.LinearMapLawSet;
import org.proxlab.linear.LinearMap;

/** Checks that a map is linear, that its adjoint is its own, and that its norm bound is not too small. */
public final class LinearMapLaws {
    private LinearMapLaws() {}

    /** Checks the map with the default options. */
    public static LawReport check(LinearMap map) {
        return check(map, CheckOptions.defaults());
    }

    /** Checks the map. */
    public static LawReport check(LinearMap map, CheckOptions options) {
        return CounterexampleSearch.run(Prose.nameOf(map), options, () -> new LinearMapLawSet(map, options));
    }
}
