package org.proxlab.solver;

import java.time.Duration;
import java.util.Optional;

/** The clock and the limits of one run. A solver makes one as it starts, and asks it at each iterate. */
public final class Budget {
    // Made once, so that asking allocates nothing.
    private static final Optional<Status> CANCELLED = Optional.of(Status.CANCELLED);
    private static final Optional<Status> OUT_OF_STEPS = Optional.of(Status.ITERATION_LIMIT);
    private static final Optional<Status> OUT_OF_TIME = Optional.of(Status.TIME_LIMIT);

    private final Options options;
    private final double secondsAllowed;
    private final long startNanos = System.nanoTime();

    /** Starts the clock. */
    public Budget(Options options) {
        this.options = options;
        this.secondsAllowed = options.timeLimit()
                .map(limit -> limit.toSeconds() + limit.toNanosPart() / 1e9)
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Shows the iterate to the listeners, and returns the reason to stop there, if there is one. */
    public Optional<Status> reasonToStop(Iterate iterate) {
        if (!options.listener().proceed(iterate) || Thread.currentThread().isInterrupted()) {
            return CANCELLED;
        }
        if (iterate.index() > options.maxIterations()) {
            return OUT_OF_STEPS;
        }
        return Double.isFinite(secondsAllowed) && seconds() >= secondsAllowed ? OUT_OF_TIME : Optional.empty();
    }

    /** Returns the options with what is left of the time limit, for a run that is part of this one. */
    public Options remaining() {
        return options.timeLimit()
                .map(limit -> limit.minusNanos(System.nanoTime() - startNanos))
                .map(left -> options.withTimeLimit(left.isNegative() ? Duration.ZERO : left))
                .orElse(options);
    }

    /** Returns the time since the run started. */
    public double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
