package org.proxlab.io;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Users' names for columns: how they are matched, and how they are shown. */
public final class Names {
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_LISTED = 8;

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

    /** Returns the first few names, quoted. */
    private static String listed(List<String> names) {
        String first = names.stream().limit(MOST_LISTED).map(Names::quoted).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? first + " and " + (names.size() - MOST_LISTED) + " more" : first;
    }

    /**
     * Returns the position of a name: as it is spelt, or else in any letter case.
     *
     * @throws IllegalArgumentException if it fits several names, none of them exactly
     */
    static OptionalInt find(String name, List<String> names) {
        int exact = names.indexOf(name);
        if (exact >= 0) {
            return OptionalInt.of(exact);
        }
        String key = folded(name);
        int[] fits = IntStream.range(0, names.size())
                .filter(i -> folded(names.get(i)).equals(key))
                .toArray();
        if (fits.length > 1) {
            throw new IllegalArgumentException(quoted(name) + " could mean " + quoted(names.get(fits[0])) + " or "
                    + quoted(names.get(fits[1])) + "; spell it exactly");
        }
        return IntStream.of(fits).findFirst();
    }

    /** Returns the position of a column of a table, or says what the table has instead. */
    static int indexOf(String name, List<String> names, String table) {
        return find(name, names)
                .orElseThrow(() -> new IllegalArgumentException(
                        table + " has no column " + quoted(name) + "; " + suggestion(name, names)));
    }

    /** Returns the end of a message about an unknown name: the nearest known one, or else a list. */
    static String suggestion(String name, List<String> names) {
        ToIntFunction<String> distance =
                known -> editDistance(shortened(folded(name), LONGEST_QUOTE), shortened(folded(known), LONGEST_QUOTE));
        return names.stream()
                .min(Comparator.comparingInt(distance))
                .filter(nearest -> distance.applyAsInt(nearest) <= name.length() / 2)
                .map(nearest -> "did you mean " + quoted(nearest) + "?")
                .orElseGet(() -> "the names are " + listed(names));
    }

    /** Drops what users do not think of as part of a name, such as the "# " that NumPy puts before the first. */
    private static String folded(String name) {
        String bare = name.startsWith("# ") ? name.substring(2) : name;
        return Normalizer.normalize(bare, Normalizer.Form.NFKC).strip().toUpperCase(Locale.ROOT);
    }

    private static int editDistance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int substitution = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(substitution, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
