package org.proxlab.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.proxlab.solver.Iterate;
import org.proxlab.solver.Listener;

/** Turns Ctrl-C into a request that solvers stop, and holds the JVM open while their best point is printed. */
final class Interruption implements Listener {
    private static final long GRACE_SECONDS = 10;

    /** What a shell reports for a process that Ctrl-C ended. */
    private static final int KILLED = 130;

    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private volatile boolean solving;
    private volatile boolean requested;

    /** From now on, the end of the JVM waits for a solve that is under way. */
    void catchCtrlC() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::awaitAnswer));
    }

    /** Asks every solver that this listens to to stop. */
    void request() {
        requested = true;
    }

    /** Says that the command has printed all it will. */
    void finished(int code) {
        exitCode.complete(code);
    }

    @Override
    public boolean proceed(Iterate iterate) {
        if (!solving) {
            solving = true;
        }
        return !requested;
    }

    private void awaitAnswer() {
        if (solving) {
            request();
            Runtime.getRuntime()
                    .halt(exitCode.completeOnTimeout(KILLED, GRACE_SECONDS, TimeUnit.SECONDS)
                            .join());
        }
    }
}
