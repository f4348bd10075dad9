package org.proxlab.io.internal.frame;

import java.util.StringJoiner;
import org.proxlab.io.internal.Source;

/** Lines that were left out for one reason: how many, and the first few. */
final class Omissions {
    private static final int MOST_LISTED = 5;

    private final StringJoiner first = new StringJoiner(", ");
    private long count;

    void add(long line) {
        if (++count <= MOST_LISTED) {
            first.add(Long.toString(line));
        }
    }

    /** Returns words such as "lines 3, 7". */
    String listed(String noun) {
        return noun
                + (count == 1 ? " " : "s ")
                + first
                + (count > MOST_LISTED ? " and " + (count - MOST_LISTED) + " more" : "");
    }

    /** Gives notice of them, if there are any, as in "left out 2 rows with missing values (lines 3, 7)". */
    void report(Source source, String noun, String reason, String place) {
        if (count > 0) {
            source.notice(
                    "left out " + count + " " + noun + (count == 1 ? " " : "s ") + reason + " (" + listed(place) + ")");
        }
    }
}
