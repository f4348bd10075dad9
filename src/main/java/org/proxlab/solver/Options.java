package org.proxlab.solver;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proxlab.linear.Require;

/** Where a run starts, when it stops and who watches it. Immutable: each {@code with} method returns a copy. */
public final class Options {
    private static final Options DEFAULTS = new Options(1e-8, 1_000_000, null, iterate -> true, null);

    private final double tolerance;
    private final long maxIterations;
    private final @Nullable Duration timeLimit;
    private final Listener listener;
    private final double @Nullable [] start;

    private Options(
            double tolerance,
            long maxIterations,
            @Nullable Duration timeLimit,
            Listener listener,
            double @Nullable [] start) {
        this.tolerance = tolerance;
        this.maxIterations = maxIterations;
        this.timeLimit = timeLimit;
        this.listener = listener;
        this.start = start;
    }

    /** Returns a tolerance of 1e-8, a million steps, no time limit, and a start at the point of V nearest to 0. */
    public static Options defaults() {
        return DEFAULTS;
    }

    /** Sets the tolerance; each solver says what it holds against it. */
    public Options withTolerance(double tolerance) {
        return new Options(Require.nonNegative("the tolerance", tolerance), maxIterations, timeLimit, listener, start);
    }

    /** Sets the most steps to take. */
    public Options withMaxIterations(long maxIterations) {
        if (maxIterations < 0) {
            throw new IllegalArgumentException("the iteration limit must not be negative, but is " + maxIterations);
        }
        return new Options(tolerance, maxIterations, timeLimit, listener, start);
    }

    /** Sets the most time to spend. */
    public Options withTimeLimit(Duration timeLimit) {
        if (timeLimit.isNegative()) {
            throw new IllegalArgumentException("the time limit must not be negative, but is " + timeLimit);
        }
        return new Options(tolerance, maxIterations, timeLimit, listener, start);
    }

    /** Adds a listener to those already present. */
    public Options withListener(Listener added) {
        return new Options(tolerance, maxIterations, timeLimit, listener.and(added), start);
    }

    /** Starts the run at the point of V nearest to this one. */
    public Options withStart(double[] start) {
        return new Options(
                tolerance,
                maxIterations,
                timeLimit,
                listener,
                Require.finite("start", start).clone());
    }

    /** Returns the tolerance. */
    public double tolerance() {
        return tolerance;
    }

    /** Returns the most steps to take. */
    public long maxIterations() {
        return maxIterations;
    }

    /** Returns the most time to spend, if that is limited. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /** Returns all the listeners as one. */
    public Listener listener() {
        return listener;
    }

    /** Returns a copy of the start, if one was set. */
    public Optional<double[]> start() {
        return Optional.ofNullable(start).map(double[]::clone);
    }
}
