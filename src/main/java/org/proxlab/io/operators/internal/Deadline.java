package org.proxlab.io.operators.internal;

import java.time.Duration;
import org.proxlab.io.operators.internal.Connection.Timer;

/**
 * The time by which a server must give its next reply. Time spent importing libraries does not count, up to a limit of
 * its own. The thread that waits for the reply sets it, and another thread watches it.
 */
final class Deadline implements Timer {
    private final long importLimit;
    private long limit;
    private long due;
    private long importTime;
    private long importStart;
    private int imports;
    private boolean running;
    private boolean missed;

    Deadline(Duration importLimit) {
        this.importLimit = importLimit.toNanos();
    }

    /** Sets how long each later reply may take. */
    synchronized void allow(Duration time) {
        limit = time.toNanos();
    }

    @Override
    public synchronized void start() {
        due = System.nanoTime() + limit;
        importTime = 0;
        imports = 0;
        running = true;
    }

    @Override
    public synchronized void importStarted() {
        if (imports++ == 0) {
            importStart = System.nanoTime();
        }
    }

    @Override
    public synchronized void importEnded() {
        if (--imports == 0) {
            importTime += System.nanoTime() - importStart;
        }
    }

    @Override
    public synchronized void stop() {
        running = false;
    }

    /** Returns whether a reply is overdue, or ever was. */
    synchronized boolean isMissed() {
        long now = System.nanoTime();
        long importing = importTime + (imports > 0 ? now - importStart : 0);
        missed |= running && now - due > Math.min(importing, importLimit);
        return missed;
    }
}
