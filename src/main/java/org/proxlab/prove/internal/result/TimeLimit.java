package org.proxlab.prove.internal.result;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Ends a check that takes too long. A short formula in a stranger's certificate can ask for any amount of work. */
final class TimeLimit {
    /** The longest sum that a formula may be is read by recursion. */
    private static final long STACK_BYTES = 64L << 20;

    private TimeLimit() {}

    static <T> T within(Duration limit, Supplier<T> check) {
        FutureTask<T> task = new FutureTask<>(check::get);
        Thread thread = new Thread(null, task, "certificate check", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException late) {
            throw new IllegalArgumentException(
                    "the check of a proof was stopped after " + limit.toSeconds() + " s, so it proves nothing", late);
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the check of a proof was interrupted", interrupted);
        } finally {
            task.cancel(true);
        }
    }
}
