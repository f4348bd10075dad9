package org.proxlab.io;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What people put in a cell besides a number or a name. */
final class Cells {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "-nan", "null", "none", "missing", ".", "-", "?");

    private static final Pattern INFINITE = Pattern.compile("(?i)[+\u2212-]?(inf|infinity|\u221E)");

    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(grand |sub)?(totals?|sum|summe|gesamt|mean|average):?");

    private Cells() {}

    static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    static boolean isInfinite(String cell) {
        return INFINITE.matcher(cell).matches();
    }

    /** Returns whether it labels a row that sums up the others. */
    static boolean isSummaryLabel(String cell) {
        return SUMMARY.matcher(cell).matches();
    }

    /** Returns whether a character is a space or a mark that does not show, and so no part of a value. */
    static boolean isInvisible(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
