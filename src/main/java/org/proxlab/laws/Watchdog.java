package org.proxlab.laws;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a check on a thread of its own, and walks away from it when a call into the user's code never returns. */
final class Watchdog {
    private static final long POLL_MILLIS = 50;

    private final Duration limit;
    private volatile @Nullable Call current;
    private volatile boolean abandoned;
    private long calls;

    /** A call into the user's code. */
    record Call(Routine routine, Input input, long startNanos) {}

    /** The call after which the operator was gone, and what it did. */
    record Loss(Call call, String outcome) {}

    Watchdog(Duration limit) {
        this.limit = limit;
    }

    /** Returns the number of calls so far: a measure of work that, unlike time, is the same on every run. */
    long calls() {
        return calls;
    }

    /** Makes one call, and turns whatever it throws into an answer. */
    Answer call(Routine routine, Input input, Supplier<double @Nullable []> body) {
        calls++;
        current = new Call(routine, input, System.nanoTime());
        Answer answer;
        try {
            answer = Answer.of(body.get());
        } catch (OperatorLostException e) {
            throw e;
        } catch (Throwable e) {
            answer = Answer.raised(e);
        }
        if (abandoned) {
            throw new OperatorLostException("returned too late");
        }
        current = null;
        return answer;
    }

    /** Asks for a constant, without which there can be no check. */
    <T> T declared(String name, Supplier<T> constant) {
        List<T> result = new ArrayList<>();
        Answer answer = call(Routine.declaration(name), new Input(new double[0], 1), () -> {
            result.add(Objects.requireNonNull(constant.get(), "it returned null"));
            return new double[0];
        });
        if (answer.isRefusal()) {
            throw new IllegalArgumentException(name + "() " + answer.refusal());
        }
        return result.get(0);
    }

    /** Runs the work to its end, or until the operator is lost. */
    Optional<Loss> supervise(Runnable work) {
        FutureTask<Boolean> task = new FutureTask<>(work, true);
        Thread worker = new Thread(task, "proxlab-check");
        worker.setDaemon(true);
        worker.start();
        try {
            return await(task, worker);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the check was interrupted", e);
        } catch (ExecutionException e) {
            return lossFrom(e);
        } finally {
            abandoned = true;
            worker.interrupt();
        }
    }

    private Optional<Loss> await(FutureTask<Boolean> task, Thread worker)
            throws InterruptedException, ExecutionException {
        while (true) {
            try {
                task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                return Optional.empty();
            } catch (TimeoutException stillRunning) {
                Optional<Loss> loss = inspect(worker);
                if (loss.isPresent()) {
                    return loss;
                }
            }
        }
    }

    private Optional<Loss> inspect(Thread worker) {
        Call call = current;
        if (call == null) {
            return Optional.empty();
        }
        Duration taken = Duration.ofNanos(System.nanoTime() - call.startNanos());
        if (taken.toMillis() > POLL_MILLIS && isExiting(worker)) {
            return Optional.of(new Loss(call, "called System.exit"));
        }
        return taken.compareTo(limit) > 0
                ? Optional.of(new Loss(call, "did not return within " + Words.number(limit.toMillis() / 1e3) + " s"))
                : Optional.empty();
    }

    private static boolean isExiting(Thread worker) {
        return Arrays.stream(worker.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals("java.lang.Shutdown"));
    }

    private Optional<Loss> lossFrom(ExecutionException failure) {
        Call call = current;
        if (failure.getCause() instanceof OperatorLostException lost && call != null) {
            return Optional.of(new Loss(call, String.valueOf(lost.getMessage())));
        }
        if (failure.getCause() instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        throw new IllegalStateException(failure.getCause());
    }
}
