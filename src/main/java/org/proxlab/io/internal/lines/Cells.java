package org.proxlab.io.internal.lines;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What people put in a cell besides a number or a name. */
public final class Cells {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "-nan", "null", ".", "?");

    /** Among numbers these stand for the lack of one. Among words they are words, as in "none, low, high". */
    private static final Set<String> MISSING_AMONG_NUMBERS = Set.of("none", "missing", "-");

    private static final Pattern INFINITE = Pattern.compile("(?i)[+\u2212-]?(inf|infinity|\u221E)");

    private Cells() {}

    /** Returns whether a cell stands for the lack of a number. */
    public static boolean isMissing(String cell) {
        return isMissingText(cell) || MISSING_AMONG_NUMBERS.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Returns whether a cell stands for the lack of a value even in a column of text. */
    public static boolean isMissingText(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean isInfinite(String cell) {
        return INFINITE.matcher(cell).matches();
    }

    /** Returns whether a cell holds bytes that did not fit the encoding. */
    public static boolean isGarbled(String cell) {
        return cell.indexOf(Encodings.REPLACEMENT) >= 0;
    }

    /** Returns whether a character is a space or a mark that does not show, and so no part of a value. */
    static boolean isInvisible(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    static String trimmed(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isInvisible(cell.charAt(start))) {
            start++;
        }
        while (start < end && isInvisible(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }
}
