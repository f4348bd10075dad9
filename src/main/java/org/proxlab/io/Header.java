package org.proxlab.io;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The names of a table's columns.
 *
 * @param line the last line before the data
 * @param names one for each column, empty where the file gives none
 * @param inFile whether the names come from the file, and were not made up
 */
record Header(long line, List<String> names, boolean inFile) {
    /** What text without a table has. */
    static final Header NONE = new Header(0, List.of(), true);

    /** What pandas calls an index column that it has read back and written again. */
    private static final String PANDAS_INDEX = "Unnamed: 0";

    /** Returns whether the first column is an index, as pandas and R write one. */
    boolean startsWithIndex() {
        return names.size() > 1 && (names.get(0).isEmpty() || names.get(0).equals(PANDAS_INDEX));
    }

    /** Returns the number of columns up to the last that has a name. */
    int width() {
        int width = names.size();
        while (width > 0 && names.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Returns the positions of the columns to read, whose names must differ. */
    int[] columnsWithout(List<String> ignored, Source source) {
        Set<String> unwanted = resolve(ignored, source);
        int[] kept = IntStream.range(startsWithIndex() ? 1 : 0, names.size())
                .filter(column -> !names.get(column).isEmpty() && !unwanted.contains(names.get(column)))
                .toArray();
        Map<String, Integer> seen = new HashMap<>();
        for (int column : kept) {
            Integer earlier = seen.put(names.get(column), column);
            if (earlier != null) {
                throw source.error(
                        line,
                        "columns " + (earlier + 1) + " and " + (column + 1) + " are both named "
                                + Names.quoted(names.get(column)) + "; rename one");
            }
        }
        if (kept.length == 0 && !unwanted.isEmpty()) {
            throw source.error("--ignore leaves no column");
        }
        return kept;
    }

    private Set<String> resolve(List<String> ignored, Source source) {
        Set<String> resolved = new HashSet<>();
        for (String list : ignored) {
            // A name may itself contain a comma.
            for (String name : Names.find(list, names).isPresent() ? List.of(list) : List.of(list.split(",", 0))) {
                resolved.add(names.get(Names.indexOf(name, names, source.name())));
            }
        }
        return resolved;
    }
}
