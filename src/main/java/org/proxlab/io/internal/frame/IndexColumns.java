package org.proxlab.io.internal.frame;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.proxlab.io.Names;
import org.proxlab.io.internal.NameSearch;

/** Columns that number or name the rows, and so are not measurements. */
public final class IndexColumns {
    /** What pandas, readr and Arrow call an index that was written, read back and written again. */
    private static final Pattern REWRITTEN_INDEX =
            Pattern.compile("Unnamed(: 0|\\.\\.0|_ ?0)([._]\\d+|_[xy])*|\\.\\.\\.1|__index_level_\\d+__");

    /** What they call any other column that had no name. */
    private static final Pattern UNNAMED = Pattern.compile("Unnamed: \\d+|\\.\\.\\.\\d+");

    private static final Pattern IDENTIFIER = Pattern.compile(
            "(?i:(.*[ _.-])?id|index|idx|level_0|no\\.?|nr\\.?|#|row([ _.]?(names?|number|num))?|obs)|.*[a-z]I[dD]");

    private static final int FEWEST_COUNTED = 3;

    private IndexColumns() {}

    /** Returns the frame without the columns that a program named because they had no name, and gives notice. */
    static Frame leftOut(Frame frame) {
        List<String> indexes = frame.columns().stream()
                .filter(IndexColumns::isIndex)
                .map(Column::name)
                .toList();
        if (!indexes.isEmpty()) {
            frame.source()
                    .notice("left out the column" + (indexes.size() > 1 ? "s " : " ") + NameSearch.listed(indexes)
                            + ": an index or a column without a name, as pandas and R write one");
        }
        return frame.without(column -> indexes.contains(column.name()));
    }

    private static boolean isIndex(Column column) {
        boolean unnamed = REWRITTEN_INDEX.matcher(column.name()).matches()
                || (UNNAMED.matcher(column.name()).matches() && (column.isEmpty() || risesByOne(column)));
        return unnamed
                && column.frame().headings().size() > 1
                && !column.frame().purpose().needs(column.name());
    }

    /** Gives notice that a column of text is left out because it names the rows. */
    public static void noteRowNames(Column column) {
        column.source()
                .notice("left out the column " + Names.quoted(column.name())
                        + ", which names the rows: it is text with no value twice");
    }

    /** Gives notice if a column of numbers that will be used seems only to date, count or identify the rows. */
    public static void noteIfCounter(Column column) {
        if (DateColumns.noteIfDates(column) || column.size() < FEWEST_COUNTED) {
            return;
        }
        boolean counts = risesByOne(column) && (column.number(0) <= 1 || column.size() > FEWEST_COUNTED);
        if (counts || (IDENTIFIER.matcher(column.name()).matches() && hasDistinctWholeNumbers(column))) {
            String ignore = column.toIgnore();
            if (!ignore.isEmpty()) {
                column.source()
                        .notice("the column " + Names.quoted(column.name())
                                + (counts ? " only counts the rows" : " seems only to number the rows")
                                + ", but is used as data; if it is no measurement, give " + ignore);
            }
        }
    }

    private static boolean risesByOne(Column column) {
        return column.number(0) == Math.rint(column.number(0))
                && IntStream.range(1, column.size()).allMatch(row -> column.number(row) == column.number(0) + row);
    }

    private static boolean hasDistinctWholeNumbers(Column column) {
        Set<Double> seen = new HashSet<>();
        return IntStream.range(0, column.size())
                .mapToDouble(column::number)
                .allMatch(value -> value == Math.rint(value) && seen.add(value));
    }
}
