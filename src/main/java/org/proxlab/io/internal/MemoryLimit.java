package org.proxlab.io.internal;

import java.io.IOException;

/** Refuses a table whose cells would crowd the heap, as soon as the part that has been read shows it. */
public final class MemoryLimit {
    /** The table, one working copy of it, and as much again for the solver. */
    public static final long BYTES = Runtime.getRuntime().maxMemory() / 3;

    private static final long BYTES_BETWEEN_FORECASTS = 1 << 22;

    /** Later rows may be written at greater length, so a forecast must be well over the limit. */
    private static final double FORECAST_MARGIN = 2;

    /** How much of the input has been read. */
    public interface ShareRead {
        /** Returns a share up to 1, which is also the answer where the length is not known. */
        double get() throws IOException;
    }

    private final long limit;
    private final ShareRead shareRead;
    private long used;
    private long nextForecast = BYTES_BETWEEN_FORECASTS;

    public MemoryLimit(long limit, ShareRead shareRead) {
        this.limit = limit;
        this.shareRead = shareRead;
    }

    /** Returns the words that ask for a heap of this many bytes. */
    public static String advice(double heapBytes) {
        return "allow more, as in JDK_JAVA_OPTIONS=-Xmx" + (long) Math.ceil(heapBytes / (1 << 30)) + "g";
    }

    /** Counts the bytes that a line will take. */
    public void admit(long bytes, long line, Source source) throws IOException {
        used += bytes;
        boolean tooLarge = used > limit;
        if (used >= nextForecast) {
            nextForecast += BYTES_BETWEEN_FORECASTS;
            tooLarge |= used / shareRead.get() > FORECAST_MARGIN * limit;
        }
        if (tooLarge) {
            throw source.error(
                    line,
                    "the table is too large: its numbers may take " + (limit >> 20) + " MB, a third of Java's memory; "
                            + advice(4 * used / shareRead.get()));
        }
    }
}
