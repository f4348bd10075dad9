package org.proxlab.io;

import java.util.StringJoiner;

/** Lines that were left out for one reason: how many, and the first few. */
final class Omissions {
    private static final int MOST_LISTED = 5;

    private final StringJoiner listed = new StringJoiner(", ");
    private long count;

    void add(long line) {
        if (++count <= MOST_LISTED) {
            listed.add(Long.toString(line));
        }
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** Gives notice of them, if there are any, as in "left out 2 rows with missing values (lines 3, 7)". */
    void report(Source source, String noun, String reason) {
        if (count > 0) {
            String plural = count == 1 ? "" : "s";
            source.notice("left out " + count + " " + noun + plural + " " + reason + " (line" + plural + " " + listed
                    + (count > MOST_LISTED ? ", ...)" : ")"));
        }
    }
}
