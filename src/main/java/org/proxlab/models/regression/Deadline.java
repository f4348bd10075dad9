package org.proxlab.models.regression;

import java.time.Duration;
import org.proxlab.solver.Options;
import org.proxlab.solver.Status;

/** Spreads one time limit over many runs. */
final class Deadline {
    private final Options options;
    private final long startNanos = System.nanoTime();

    Deadline(Options options) {
        this.options = options;
    }

    /** Returns whether a run that ended so leaves no room for another. */
    static boolean endsAll(Status status) {
        return status == Status.TIME_LIMIT || status == Status.CANCELLED;
    }

    /** Returns the options with the time that is left. */
    Options remaining() {
        return options.timeLimit()
                .map(limit -> limit.minusNanos(System.nanoTime() - startNanos))
                .map(left -> options.withTimeLimit(left.isNegative() ? Duration.ZERO : left))
                .orElse(options);
    }
}
