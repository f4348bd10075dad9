package org.proxlab.io.internal.frame;

/** What a row may hold about the columns above it. */
enum Statistic {
    SUMS("sums"),
    MEANS("means"),
    MINIMA("minima"),
    MAXIMA("maxima"),
    COUNTS("counts"),
    DEVIATIONS("standard deviations"),
    VARIANCES("variances"),
    /** Running totals cannot check a median, so this needs its label. */
    MEDIANS("medians");

    private final String words;

    Statistic(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }
}
