package org.proxlab.io.operators;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Work that may never end, on a thread that does not keep the program alive. */
final class Background {
    /** An interpreter that imports a large library takes far longer to start than to answer. */
    private static final Duration LEAST_TIME_TO_START = Duration.ofSeconds(15);

    private Background() {}

    static <T> CompletableFuture<T> start(Callable<T> work) {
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

    /** Starts clearing up, the failure of which means that there was nothing left to clear. */
    @SuppressWarnings("FutureReturnValueIgnored")
    static void attempt(Callable<?> work) {
        start(work);
    }

    /** Loads an operator, or throws an {@link IllegalArgumentException} if that fails or takes too long. */
    static <T> T load(String name, Duration timeLimit, Callable<T> loading, Supplier<String> lastWords) {
        Duration limit = timeLimit.compareTo(LEAST_TIME_TO_START) > 0 ? timeLimit : LEAST_TIME_TO_START;
        try {
            return start(loading).get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new IllegalArgumentException(
                    name + " was not ready within " + limit.toSeconds() + " s" + lastWords.get(), e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IllegalArgumentException refusal) {
                throw refusal;
            }
            throw new IllegalArgumentException("cannot load " + name + ": " + e.getCause(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("loading " + name + " was interrupted", e);
        }
    }
}
