package org.proxlab.io;

import java.util.Locale;
import java.util.regex.Pattern;

/** Users' names for columns: how they are shown. */
public final class Names {
    private static final int LONGEST_QUOTE = 60;

    /** Control characters, and those that break a line or turn its direction. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\u2028-\\u202E\\u2066-\\u2069]");

    private Names() {}

    /** Returns the text with whatever could steer a terminal written as an escape. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(found -> switch (found.group()) {
            case "\n" -> "\\\\n";
            case "\r" -> "\\\\r";
            case "\t" -> "\\\\t";
            default ->
                String.format(Locale.ROOT, "\\\\u%04x", (int) found.group().charAt(0));
        });
    }

    /** Returns at most this many characters of the text, with dots where it was cut. */
    public static String shortened(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length - 3)) + "...";
    }

    /** Returns a name or a cell as a message shows it. */
    public static String quoted(String text) {
        return '"' + printable(shortened(text, LONGEST_QUOTE)) + '"';
    }
}
