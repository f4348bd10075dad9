package org.proxlab.io.operators.internal;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;

/** Runs work that may never end, on a thread that does not keep the program alive. */
public final class Background {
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
}
