package org.proxlab.cli;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.proxlab.io.Names;
import org.proxlab.report.Numbers;
import org.proxlab.solver.Iterate;
import org.proxlab.solver.Listener;

/**
 * News of a long run, on standard error: one line that is redrawn for a person, and ever rarer lines for a log. A short
 * run shows nothing. Any thread may call it.
 */
final class Progress implements Listener {
    private static final long FIRST_NANOS = Duration.ofMillis(500).toNanos();
    private static final long REDRAW_NANOS = Duration.ofMillis(100).toNanos();
    private static final long LONGEST_SILENCE_NANOS = Duration.ofMinutes(1).toNanos();
    private static final int WIDTH = 79;

    private final Terminal terminal;
    private final AtomicLong start = new AtomicLong();
    private volatile long due = FIRST_NANOS;
    private volatile String stage = "";
    private boolean drawn;

    Progress(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Names the part of the work under way, such as "fold 2 of 5", to go before a solver's residuals. */
    void stage(String name) {
        stage = name + ", ";
    }

    /** Shows the news, if it is time to. */
    void show(Supplier<String> news) {
        if (isDue()) {
            draw(news.get());
        }
    }

    @Override
    public boolean proceed(Iterate at) {
        if (isDue()) {
            draw(stage + "step " + Numbers.count(at.index() - 1) + ": stationarity " + Numbers.brief(at.stationarity())
                    + ", gap " + Numbers.brief(at.gap()));
        }
        return true;
    }

    /** Wipes the line, so that other output can take its place. */
    synchronized void clear() {
        if (drawn) {
            terminal.err().append("\r" + " ".repeat(WIDTH) + "\r").flush();
            drawn = false;
        }
    }

    private boolean isDue() {
        return elapsed() >= due;
    }

    /** The clock starts with the first news, so that reading a large table does not make a short solve look long. */
    private long elapsed() {
        long now = System.nanoTime();
        if (start.get() == 0) {
            start.compareAndSet(0, now);
        }
        return now - start.get();
    }

    private synchronized void draw(String news) {
        long elapsed = elapsed();
        if (elapsed < due) {
            return;
        }
        String line = "[" + Duration.ofNanos(elapsed).toSeconds() + " s] " + news;
        if (terminal.interactive()) {
            String fitted = Names.shortened(line, WIDTH);
            terminal.err()
                    .append("\r" + fitted + " ".repeat(Math.max(0, WIDTH - fitted.length())))
                    .flush();
            drawn = true;
            due = elapsed + REDRAW_NANOS;
        } else {
            terminal.err().println(line);
            due = elapsed + Math.min(2 * elapsed, LONGEST_SILENCE_NANOS);
        }
    }
}
