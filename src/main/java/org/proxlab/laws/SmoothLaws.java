package org.proxlab.laws;

import org.proxlab.functions.SmoothFunction;
import org.proxlab.laws.internal.findings.Prose;
import org.proxlab.laws.internal.search.CounterexampleSearch;
import org.proxlab.laws.internal.statements.SmoothLawSet;

/** Holds the gradient of a smooth function against its values, and against the declared smoothness. */
public final class SmoothLaws {
    private SmoothLaws() {}

    /** Checks the function with the default options. */
    public static LawReport check(SmoothFunction h) {
        return check(h, CheckOptions.defaults());
    }

    /** Checks the function. */
    public static LawReport check(SmoothFunction h, CheckOptions options) {
        return CounterexampleSearch.run(Prose.nameOf(h), options, () -> new SmoothLawSet(h, options));
    }
}
