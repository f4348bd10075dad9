package org.proxlab.io.operators.internal;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;

/** Runs work that may never end, on a thread that does not keep the program alive. */
public final class Background {
    private static final long POLL_MILLIS = 200;

    private Background() {}

    /** Starts the work, and returns its result to come. */
    public static <T> CompletableFuture<T> start(Callable<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        Thread thread = new Thread(() -> {
            try {
                result.complete(work.call());
            } catch (Throwable e) {
                result.completeExceptionally(e);
            }
        });
        thread.setDaemon(true);
        thread.start();
        return result;
    }

    /** Starts work whose result nobody needs, and whose failure does no harm. */
    @SuppressWarnings("FutureReturnValueIgnored")
    static void attempt(Callable<?> work) {
        start(work);
    }

    /** Returns whether this program is on its way out, as after Ctrl-C. Its child processes are then being killed. */
    static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }

    /** Ends this program if the one that started it ends, as a test runner does when it is killed. */
    public static void exitWithParent() {
        Optional<ProcessHandle> parent = ProcessHandle.current().parent();
        attempt(() -> {
            while (ProcessHandle.current().parent().equals(parent)) {
                Thread.sleep(POLL_MILLIS);
            }
            Runtime.getRuntime().halt(1);
            return true;
        });
    }
}
