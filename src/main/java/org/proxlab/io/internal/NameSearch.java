package org.proxlab.io.internal;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proxlab.io.Names;

/** Finds a name that the user gave among those of a file, and words the message when it is not there. */
public final class NameSearch {
    private static final int LONGEST_COMPARED = 60;
    private static final int MOST_LISTED = 8;

    private NameSearch() {}

    /** Returns an option with a name as its value, in a form that can be pasted into a shell where there is one. */
    public static String option(String option, String name) {
        if (!Names.printable(name).equals(name) || name.length() > 4 * LONGEST_COMPARED) {
            return option + " and its name";
        }
        boolean expands = name.chars().anyMatch(c -> "\"$`\\!".indexOf(c) >= 0);
        return option + (expands ? " '" + name.replace("'", "'\\''") + "'" : " \"" + name + '"');
    }

    /** Returns the first few names, quoted. */
    public static String listed(List<String> names) {
        String first = names.stream().limit(MOST_LISTED).map(Names::quoted).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? first + " and " + (names.size() - MOST_LISTED) + " more" : first;
    }

    /**
     * Returns the position of a name: as it is spelt, or else in any letter case.
     *
     * @throws IllegalArgumentException if it fits several names, none of them exactly
     */
    public static OptionalInt find(String name, List<String> names) {
        int exact = names.indexOf(name);
        if (exact >= 0) {
            return OptionalInt.of(exact);
        }
        String key = folded(name);
        int[] fits = IntStream.range(0, names.size())
                .filter(i -> folded(names.get(i)).equals(key))
                .toArray();
        if (fits.length > 1) {
            throw new IllegalArgumentException(Names.quoted(name) + " could mean " + Names.quoted(names.get(fits[0]))
                    + " or " + Names.quoted(names.get(fits[1])) + "; spell it exactly");
        }
        return IntStream.of(fits).findFirst();
    }

    /** Returns the position of a column of a table, or says what the table has instead. */
    public static int indexOf(String name, List<String> names, String table) {
        return find(name, names)
                .orElseThrow(() -> new IllegalArgumentException(
                        table + " has no column " + Names.quoted(name) + "; " + suggestion(name, names)));
    }

    /** Returns the end of a message about an unknown name: the nearest known one, or else a list. */
    public static String suggestion(String name, List<String> names) {
        return nearest(name, names)
                .map(nearest -> "did you mean " + Names.quoted(nearest) + "?")
                .orElseGet(() -> "the names are " + listed(names));
    }

    /** Returns the known name that an unknown one could be a slip for. */
    public static Optional<String> nearest(String name, List<String> names) {
        ToIntFunction<String> distance = known -> editDistance(
                Names.shortened(folded(name), LONGEST_COMPARED), Names.shortened(folded(known), LONGEST_COMPARED));
        return names.stream()
                .min(Comparator.comparingInt(distance))
                .filter(nearest -> distance.applyAsInt(nearest) <= name.length() / 2);
    }

    /** Drops what users do not think of as part of a name, such as the "# " that NumPy puts before the first. */
    public static String folded(String name) {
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
