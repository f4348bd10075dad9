package org.proxlab.io;

import java.io.IOException;

/** Refuses a table whose numbers would crowd the heap, as soon as the part that has been read shows it. */
final class MemoryLimit {
    /** The table, one working copy of it, and as much again for the solver. */
    static final long BYTES = Runtime.getRuntime().maxMemory() / 3;

    private static final int BYTES_A_ROW = 24;
    private static final long BYTES_BETWEEN_FORECASTS = 1 << 22;

    /** Later rows may be written at greater length, so a forecast must be well over the limit. */
    private static final double FORECAST_MARGIN = 2;

    /** How much of the input has been read. */
    interface Progress {
        /** Returns a share up to 1, which is also the answer where the length is not known. */
        double shareRead() throws IOException;
    }

    private final long limit;
    private final Progress progress;
    private long used;
    private long nextForecast = BYTES_BETWEEN_FORECASTS;

    MemoryLimit(long limit, Progress progress) {
        this.limit = limit;
        this.progress = progress;
    }

    /** Counts a row that is to be kept. */
    void admit(double[] row, long line, Source source) throws IOException {
        used += BYTES_A_ROW + (long) Double.BYTES * row.length;
        boolean tooLarge = used > limit;
        if (used >= nextForecast) {
            nextForecast += BYTES_BETWEEN_FORECASTS;
            tooLarge |= used / progress.shareRead() > FORECAST_MARGIN * limit;
        }
        if (tooLarge) {
            long neededGigabytes = (long) Math.ceil(4 * (used / progress.shareRead()) / (1 << 30));
            throw source.error(
                    line,
                    "the table is too large: its numbers may take " + (limit >> 20)
                            + " MB, a third of Java's memory; allow more, as in JDK_JAVA_OPTIONS=-Xmx" + neededGigabytes
                            + "g");
        }
    }
}
