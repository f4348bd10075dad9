package org.proxlab.cli;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.proxlab.io.Names;
import org.proxlab.report.Numbers;
import org.proxlab.solver.Iterate;
import org.proxlab.solver.Listener;

/**
 * The progress of a long command, on standard error: one line that is redrawn for a person, and ever rarer lines for a
 * log. A short command shows nothing. Any thread may call it.
 */
final class Progress implements Listener {
    private static final long FIRST_NANOS = Duration.ofSeconds(2).toNanos();
    private static final long REDRAW_NANOS = Duration.ofMillis(100).toNanos();
    private static final long LONGEST_SILENCE_NANOS = Duration.ofMinutes(1).toNanos();

    /** How long after a line is due the timer waits for the work itself to report. */
    private static final long GRACE_NANOS = Duration.ofMillis(900).toNanos();

    private static final int WIDTH = 79;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private volatile long due = FIRST_NANOS;
    private volatile String stage = "";
    private volatile Supplier<String> latest = () -> "working";
    private boolean drawn;

    Progress(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Starts a timer that repeats the latest message while the work is silent. Returns the action that stops it. */
    Runnable startTimer() {
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
            Thread thread = new Thread(task, "proxlab-progress");
            thread.setDaemon(true);
            return thread;
        });
        var ticks = timer.scheduleWithFixedDelay(this::repeat, FIRST_NANOS, REDRAW_NANOS, TimeUnit.NANOSECONDS);
        return () -> {
            ticks.cancel(false);
            timer.shutdown();
            synchronized (this) {
                clear();
                due = Long.MAX_VALUE;
            }
        };
    }

    /** Names the part of the work under way, such as "fold 2 of 5". It also goes before a solver's residuals. */
    void stage(String name) {
        stage = name + ", ";
        latest = () -> name;
    }

    /** Shows the message, if it is time to. The timer's thread may ask for it again until the next one comes. */
    void show(Supplier<String> message) {
        latest = message;
        if (elapsed() >= due) {
            draw(message.get());
        }
    }

    @Override
    public boolean proceed(Iterate at) {
        if (elapsed() >= due) {
            draw(stage + "step " + Numbers.count(at.index() - 1) + ": stationarity " + Numbers.brief(at.stationarity())
                    + ", gap " + Numbers.brief(at.gap()));
        }
        return true;
    }

    /** Prints a line that stays, however short the command is. */
    synchronized void announce(String message) {
        clear();
        terminal.err().println(stamped(message, elapsed()));
        terminal.err().flush();
    }

    /** Wipes the line, and keeps it away for a moment, so that other output can take its place. */
    synchronized void clear() {
        due = Math.max(due, elapsed() + REDRAW_NANOS);
        if (drawn) {
            terminal.err().append("\r" + " ".repeat(WIDTH) + "\r").flush();
            drawn = false;
        }
    }

    private void repeat() {
        if (elapsed() - GRACE_NANOS >= due) {
            draw(latest.get());
        }
    }

    private static String stamped(String message, long elapsed) {
        return "[" + Duration.ofNanos(elapsed).toSeconds() + " s] " + message;
    }

    private long elapsed() {
        return System.nanoTime() - start;
    }

    private synchronized void draw(String message) {
        long elapsed = elapsed();
        if (elapsed < due) {
            return;
        }
        String line = stamped(message, elapsed);
        if (terminal.interactive()) {
            String fitted = Names.shortened(line, WIDTH);
            terminal.err()
                    .append("\r" + fitted + " ".repeat(Math.max(0, WIDTH - fitted.length())))
                    .flush();
            drawn = true;
            due = elapsed + REDRAW_NANOS;
        } else {
            terminal.err().println(line);
            due = elapsed + Math.min(elapsed, LONGEST_SILENCE_NANOS);
        }
    }
}
