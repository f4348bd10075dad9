package org.proxlab.cli;

import java.util.Locale;

/** The values of {@code --method}. */
enum Method {
    AUTO,
    MULTIPLIERS,
    SMOOTHING,
    EPOCHS;

    /** Returns whether this is the paper's Algorithm 1 or 2. */
    boolean isFromPaper() {
        return this == SMOOTHING || this == EPOCHS;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
