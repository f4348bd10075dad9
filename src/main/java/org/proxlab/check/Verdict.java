package org.proxlab.check;

import java.util.Locale;

/** What the instances said of a claim. That it holds is evidence, not proof. */
public enum Verdict {
    /** No instance contradicted it. */
    HOLDS,
    /** An instance contradicted it, or could not be evaluated. */
    REFUTED;

    /** Returns "holds" or "refuted". */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
