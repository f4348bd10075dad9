package org.proxlab.laws.internal.calls;

import java.math.BigDecimal;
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
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proxlab.laws.OperatorLostException;
import org.proxlab.laws.internal.operator.CallResult;
import org.proxlab.laws.internal.operator.CallResult.Raised;
import org.proxlab.laws.internal.operator.CallResult.Returned;

/** Runs a check on a thread of its own, and abandons that thread if a call into the user's Java code never returns. */
public final class Watchdog {
    private static final long POLL_MILLIS = 50;
    private static final int LONGEST_MESSAGE = 300;
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern EMPTY_ENDING = Pattern.compile("(: null|\\.)$");
    private static final ThreadLocal<Watchdog> OF_THIS_THREAD = new ThreadLocal<>();

    private final Duration limit;
    private volatile @Nullable RunningCall current;
    private volatile boolean abandoned;

    private record RunningCall(Routine routine, Input input, long startNanos) {
        UnfinishedCall unfinished(String outcome) {
            return new UnfinishedCall(routine, input, outcome);
        }
    }

    private Watchdog(Duration limit) {
        this.limit = limit;
    }

    /** Runs the work to its end, or until one of its {@link #timed} calls exceeds the limit. */
    public static Optional<UnfinishedCall> supervise(Duration limit, Runnable work) {
        Watchdog watchdog = new Watchdog(limit);
        FutureTask<Boolean> task = new FutureTask<>(
                () -> {
                    OF_THIS_THREAD.set(watchdog);
                    work.run();
                },
                true);
        Thread worker = new Thread(task, "proxlab-check");
        worker.setDaemon(true);
        worker.start();
        try {
            return watchdog.await(task, worker);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the check was interrupted", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof UnfinishedCall call) {
                return Optional.of(call);
            }
            throw e.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(e.getCause());
        } finally {
            watchdog.abandoned = true;
            worker.interrupt();
        }
    }

    /** Makes one call from supervised work, and turns whatever it throws into a result. */
    static CallResult timed(Routine routine, Input input, Supplier<CallResult> body) {
        Watchdog watchdog = Objects.requireNonNull(OF_THIS_THREAD.get(), "the call is not supervised");
        RunningCall call = new RunningCall(routine, input, System.nanoTime());
        watchdog.current = call;
        CallResult result;
        try {
            result = body.get();
        } catch (OperatorLostException e) {
            throw call.unfinished(String.valueOf(e.getMessage()));
        } catch (Throwable e) {
            result = new Raised(
                    describe(e), e instanceof IllegalArgumentException || e instanceof UnsupportedOperationException);
        }
        if (watchdog.abandoned) {
            throw call.unfinished("returned too late");
        }
        watchdog.current = null;
        return result;
    }

    /** Makes one call that returns numbers. */
    public static CallResponse call(Routine routine, Input input, Supplier<double[]> body) {
        return CallResponse.of(timed(routine, input, () -> Returned.of(body.get())));
    }

    /** Asks for a constant, without which there can be no check. */
    public static <T> T declared(String name, Supplier<T> constant) {
        List<T> result = new ArrayList<>();
        CallResponse response = call(Routine.declaration(name), new Input(new double[0], 1), () -> {
            result.add(Objects.requireNonNull(constant.get(), "it returned null"));
            return new double[0];
        });
        if (response.failed()) {
            throw new IllegalArgumentException(name + "() " + response.failure());
        }
        return result.get(0);
    }

    /** Returns the type and the message of an error, and its place in the user's code. */
    private static String describe(Throwable error) {
        StackTraceElement[] frames = error.getStackTrace();
        // An exception without a trace stands for one in another language, and its message names that one.
        String type = frames.length == 0 && error.getMessage() != null
                ? ""
                : error.getClass().getSimpleName() + ": ";
        String message = SPACES.matcher(String.valueOf(error.getMessage())).replaceAll(" ");
        int cut = message.indexOf(' ', LONGEST_MESSAGE);
        message = cut < 0 ? message : message.substring(0, cut) + " [...]";
        String place = Arrays.stream(frames)
                .filter(frame -> frame.getModuleName() == null)
                .filter(frame -> !frame.getClassName().startsWith("org.proxlab.")
                        && !frame.getClassName().startsWith("org.hipparchus."))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
        return EMPTY_ENDING.matcher(type + message).replaceFirst("") + place;
    }

    private Optional<UnfinishedCall> await(FutureTask<Boolean> task, Thread worker)
            throws InterruptedException, ExecutionException {
        while (true) {
            try {
                task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                return Optional.empty();
            } catch (TimeoutException stillRunning) {
                RunningCall call = current;
                long millis = call == null ? 0 : (System.nanoTime() - call.startNanos()) / 1_000_000;
                if (call != null && millis > POLL_MILLIS && isExiting(worker)) {
                    return Optional.of(call.unfinished("called System.exit"));
                }
                if (call != null && millis > limit.toMillis()) {
                    BigDecimal seconds = BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros();
                    return Optional.of(call.unfinished("did not return within " + seconds.toPlainString() + " s"));
                }
            }
        }
    }

    private static boolean isExiting(Thread worker) {
        return Arrays.stream(worker.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals("java.lang.Shutdown"));
    }
}
