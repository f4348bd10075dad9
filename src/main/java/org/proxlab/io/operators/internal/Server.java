package org.proxlab.io.operators.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.proxlab.laws.OperatorLostException;

/** One process that speaks the line protocol. It is killed as soon as a reply is overdue. */
final class Server implements AutoCloseable {
    private static final long POLL_MILLIS = 50;

    /** The time to compile, as a multiple of the time limit on a call. */
    private static final int LIMITS_TO_COMPILE = 5;

    private final Launcher.Settings settings;
    private final CapturedOutput printed = new CapturedOutput();
    private final ChildProcess process;
    private final Deadline deadline;
    private final Connection connection;
    private Info info = Info.parse(List.of());
    private Duration limit;
    private int members;
    private boolean lost;

    Server(Launcher.Settings settings) throws IOException {
        this.settings = settings;
        limit = settings.loadLimit();
        deadline = new Deadline(limit);
        process = new ChildProcess(settings.command(), printed);
        connection = new Connection(process.replies(), process.requests(), printed, deadline, settings.marksReplies());
        Background.attempt(this::killWhenOverdue);
    }

    /** Waits until the user's code is loaded, and throws an {@link IllegalArgumentException} if it cannot be. */
    void load() {
        try {
            Reply reply = ask("info");
            if (!reply.isOk()) {
                throw new IllegalArgumentException("cannot load " + settings.name() + ": " + reply.message());
            }
            info = Info.parse(reply.last().arguments());
        } catch (OperatorLostException e) {
            throw new IllegalArgumentException(
                    deadline.isMissed()
                            ? settings.name() + " was not ready within " + seconds(limit) + printed.lastLines()
                                    + "; --time-limit allows longer"
                            : "cannot load " + settings.name() + ": at the start, it " + e.getMessage(),
                    e);
        }
        if (info.usesExtension()) {
            connection.extend();
        }
        limit = settings.callLimit();
    }

    /** Returns what the server replied to {@code info}. */
    Info info() {
        return info;
    }

    CapturedOutput printed() {
        return printed;
    }

    /** Returns whether the server can tell an error that declines an argument from any other. */
    boolean tellsRefusals() {
        return connection.isExtended();
    }

    /** Returns whether the server can take no further request. */
    boolean isLost() {
        return lost || deadline.isMissed();
    }

    /** Returns a number that no member has had. */
    int newMember() {
        return members++;
    }

    Reply ask(String request) {
        return ask(request, Duration.ZERO);
    }

    /** Asks for what may have to be compiled first, as a function of numba or JAX is on each new type of array. */
    Reply askAllowingToCompile(String request) {
        return ask(request, limit.multipliedBy(LIMITS_TO_COMPILE));
    }

    /** Returns how long an ordinary call may take. */
    Duration limit() {
        return limit;
    }

    private Reply ask(String request, Duration toCompile) {
        List<Reply> replies = new ArrayList<>();
        exchange(List.of(request), toCompile, replies::add);
        return replies.get(0);
    }

    /** Hands over the replies, and throws an {@link OperatorLostException} at the first that is missing or garbled. */
    void exchange(List<String> requests, Consumer<Reply> handler) {
        exchange(requests, Duration.ZERO, handler);
    }

    private void exchange(List<String> requests, Duration toCompile, Consumer<Reply> handler) {
        if (lost) {
            throw new OperatorLostException("came after the process had ended");
        }
        lost = true;
        deadline.allow(limit.plus(toCompile));
        try {
            connection.exchange(requests, handler);
        } catch (IOException closed) {
            String before = toCompile.isZero() ? "" : "had " + seconds(toCompile) + " to compile, and then ";
            OperatorLostException loss = new OperatorLostException(
                    deadline.isMissed()
                            ? before + "did not return within " + seconds(limit)
                            : process.describeEnd() + printed.lastLines());
            loss.initCause(closed);
            throw loss;
        }
        lost = false;
    }

    @Override
    public void close() {
        process.close();
    }

    private boolean killWhenOverdue() throws InterruptedException {
        while (!process.endsWithin(POLL_MILLIS)) {
            if (deadline.isMissed()) {
                process.kill();
            }
        }
        return true;
    }

    private static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }
}
