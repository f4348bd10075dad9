package org.proxlab.laws;

import org.proxlab.functions.SmoothFunction;

/** Holds the gradient of a smooth function against its values, and against the declared smoothness. */
public final class SmoothLaws {
    private SmoothLaws() {}

    /** Checks the function with the default options. */
    public static LawReport check(SmoothFunction h) {
        return check(h, CheckOptions.defaults());
    }

    /** Checks the function. */
    public static LawReport check(SmoothFunction h, CheckOptions options) {
        return Inspection.run(Words.nameOf(h), options, watchdog -> new SmoothSubject(h, watchdog, options));
    }
}
