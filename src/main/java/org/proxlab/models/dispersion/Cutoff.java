package org.proxlab.models.dispersion;

import java.util.Optional;
import java.util.function.Supplier;
import org.proxlab.solver.Status;

/**
 * Ends long ascents when the time is up or the run is cancelled. It asks only a few times a second, so a short ascent is
 * always finished. Threads may share it, and it asks from one at a time.
 */
final class Cutoff {
    private static final long INTERVAL_NANOS = 250_000_000;

    private final Supplier<Optional<Status>> reasonToStop;
    private volatile long askedNanos = System.nanoTime();
    private volatile Optional<Status> reason = Optional.empty();

    Cutoff(Supplier<Optional<Status>> reasonToStop) {
        this.reasonToStop = reasonToStop;
    }

    static Cutoff never() {
        return new Cutoff(Optional::empty);
    }

    boolean isReached() {
        if (isDue()) {
            ask();
        }
        return reason.isPresent();
    }

    /** Returns why ascents were ended, if any was. */
    Optional<Status> reason() {
        return reason;
    }

    private boolean isDue() {
        return reason.isEmpty() && System.nanoTime() - askedNanos >= INTERVAL_NANOS;
    }

    private synchronized void ask() {
        if (isDue()) {
            // The iteration limit counts whole ascents.
            reason = reasonToStop.get().filter(status -> status != Status.ITERATION_LIMIT);
            askedNanos = System.nanoTime();
        }
    }
}
