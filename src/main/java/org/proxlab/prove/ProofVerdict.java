package org.proxlab.prove;

import java.util.Locale;

/** What became of a theorem. Each verdict but the last rests on a check in exact arithmetic. */
public enum ProofVerdict {
    /** A certificate for the inequality as written passed the check. */
    PROVED,

    /**
     * The inequality as written is not proved. A certificate passed for the right side times at most 1 + 1e-6, and a real
     * example comes within 1e-6 of it.
     */
    SHARP,

    /** A real member of each class breaks the inequality. */
    REFUTED,

    /** Neither a certificate nor a real counterexample was found. */
    UNDECIDED;

    /** Returns whether the theorem is proved or sharp. */
    public boolean holds() {
        return this == PROVED || this == SHARP;
    }

    /** Returns the name in lower case, as the command line prints it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
