package org.proxlab.io.internal.frame;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.proxlab.io.internal.lines.Line;

/** R's write.table gives each row a name or a number, and gives that column no cell in the header. */
final class RowNamesOfR {
    /** A row that was drawn twice is "3" and then "3.1". */
    private static final Pattern ROW_NUMBER = Pattern.compile("[1-9]\\d*(\\.[1-9]\\d*)?|0");

    private RowNamesOfR() {}

    /** Returns whether the rows have one cell more than the header has names, and start with such names. */
    static boolean areIn(List<Line> rows, Line header, int names, char separator) {
        if (rows.stream().anyMatch(row -> row.size() != names + 1)
                || rows.stream().noneMatch(row -> row.extent() == names + 1)) {
            return false;
        }
        List<String> labels = rows.stream().map(row -> row.cell(0)).toList();
        boolean distinct = Set.copyOf(labels).size() == labels.size();
        return rows.stream().allMatch(row -> row.startsQuoted() || row.isWord(0))
                || (rows.size() > 2 && HeaderSearch.countsFrom(1, labels))
                || (distinct
                        && IntStream.range(0, rows.size())
                                .allMatch(i -> rows.get(i).isWord(0)
                                        || ROW_NUMBER.matcher(labels.get(i)).matches())
                        && !mayBeDecimalCommas(rows, header, names, separator));
    }

    /**
     * Returns whether the extra cell could as well be the decimals of "1,5" in a file that commas separate. R would have
     * quoted the header, or left the numbers of its rows in order.
     */
    private static boolean mayBeDecimalCommas(List<Line> rows, Line header, int names, char separator) {
        if (separator != ',' || header.startsQuoted() || !rows.stream().allMatch(row -> row.isNumber(0))) {
            return false;
        }
        double[] numbers =
                rows.stream().mapToDouble(row -> row.plainNumber(0, '.')).toArray();
        boolean rising = IntStream.range(1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1]);
        return names == 1 || rows.size() < 3 || !rising;
    }
}
