package org.proxlab.io.internal.frame;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.proxlab.io.Names;
import org.proxlab.io.internal.Source;

/**
 * The names of a table's columns.
 *
 * @param line the last line before the data
 * @param names one for each column, empty where the file gives none
 * @param inFile whether the names come from the file, and were not made up
 * @param oneCellShort whether the file gives the first column no cell at all, as R does
 */
record Header(long line, List<String> names, boolean inFile, boolean oneCellShort) {
    /** What text without a table has. */
    static final Header NONE = new Header(0, List.of(), true, false);

    /** Returns whether the first column has no name: an index, as pandas and R write one. */
    boolean startsWithIndex() {
        return names.size() > 1 && names.get(0).isEmpty();
    }

    String indexNotice() {
        return oneCellShort
                ? "left out the first column as the names of the rows, since the header on line " + line
                        + " is one cell short, as R writes it; if that column is data, add the missing name"
                : "left out the first column, which has no name: an index, as pandas and R write one";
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
    int[] columnsWithout(Set<String> unwanted, ReadingPurpose purpose, Source source) {
        int[] kept = IntStream.range(purpose.transposed() ? 1 : 0, names.size())
                .filter(column -> !names.get(column).isEmpty() && !unwanted.contains(names.get(column)))
                .toArray();
        Map<String, Integer> seen = new HashMap<>();
        for (int column : kept) {
            Integer earlier = seen.put(names.get(column), column);
            if (earlier != null) {
                throw source.error(
                        line,
                        "columns " + (earlier + 1) + " and " + (column + 1) + " are both named "
                                + Names.quoted(names.get(column)) + "; rename one"
                                + (purpose.transposed() && !purpose.isJoined()
                                        ? ", or if the samples have no names, give --no-header"
                                        : ""));
            }
        }
        return kept;
    }
}
