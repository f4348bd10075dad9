package org.proxlab.io.internal.frame;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.proxlab.io.Names;
import org.proxlab.io.TableFormat.Missing;
import org.proxlab.io.internal.NameSearch;

/** Refuses the rows that lack a value in a column that is used, or leaves them out with a notice. */
public final class MissingValues {
    private MissingValues() {}

    /** Returns the positions of the complete rows, of which there is at least one. The columns have equal lengths. */
    public static int[] completeRows(List<Column> used, Predicate<Column> isText, Missing treatment) {
        int size = used.get(0).size();
        BitSet incomplete = new BitSet();
        Column first = used.get(0);
        int firstRow = size;
        for (Column column : used) {
            int[] rows = column.missingRows(isText.test(column)).toArray();
            if (rows.length == size && size > 1 && treatment != Missing.FORBID) {
                String ignore = column.toIgnore();
                throw column.source()
                        .error("the column " + Names.quoted(column.name()) + " has no values"
                                + (ignore.isEmpty() ? "" : "; leave it out with " + ignore));
            }
            if (rows.length > 0 && rows[0] < firstRow) {
                first = column;
                firstRow = rows[0];
            }
            IntStream.of(rows).forEach(incomplete::set);
        }
        int count = incomplete.cardinality();
        if (count > 0 && (treatment != Missing.DROP_ROW || count == size)) {
            String cell = first.text(firstRow);
            throw first.error(
                    firstRow,
                    "the value is missing" + (cell.isEmpty() ? "" : " (" + Names.quoted(cell) + ")")
                            + advice(first, isText.test(first), count, treatment));
        }
        giveNotice(first.frame(), incomplete);
        return IntStream.range(0, size).filter(row -> !incomplete.get(row)).toArray();
    }

    /** Says what each remedy would cost, and offers to ignore only a column that lacks many values. */
    private static String advice(Column column, boolean isText, int incomplete, Missing treatment) {
        if (treatment == Missing.FORBID) {
            if (isText || column.name().equalsIgnoreCase("rhs")) {
                return isText ? "; write <=, = or >=" : "; fill it in";
            }
            return "; write 0 where there is no coefficient";
        }
        long own = column.missingRows(isText).count();
        String ignore = own > 1 && 5 * own > column.size() ? column.toIgnore() : "";
        if (incomplete == column.size()) {
            return "; no row is complete"
                    + (ignore.isEmpty() ? "" : ", so fill in or leave out columns, as with " + ignore);
        }
        return "; leave out such rows with --drop-missing (" + incomplete + " of " + column.size() + ")"
                + (ignore.isEmpty() ? "" : ", or this column, which lacks " + own + " values, with " + ignore);
    }

    private static void giveNotice(Frame frame, BitSet incomplete) {
        List<String> names = incomplete.stream()
                .mapToObj(row -> frame.rows().get(row).name())
                .toList();
        if (frame.isTransposed() || frame.purpose().isJoined()) {
            if (!names.isEmpty()) {
                frame.source()
                        .notice("left out " + names.size() + " sample" + (names.size() == 1 ? "" : "s")
                                + " with missing values: " + NameSearch.listed(names));
            }
            return;
        }
        Omissions lines = new Omissions();
        incomplete.stream().forEach(row -> lines.add(frame.rows().get(row).line()));
        lines.report(frame.source(), "row", "with missing values", "line");
    }
}
