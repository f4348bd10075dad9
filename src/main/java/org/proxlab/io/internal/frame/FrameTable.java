package org.proxlab.io.internal.frame;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.proxlab.io.Table;
import org.proxlab.io.TableFormat.Missing;
import org.proxlab.io.internal.Source;
import org.proxlab.io.internal.TableInput;

/** Reads a file that must hold numbers, apart from the names of its rows or the relations of its constraints. */
public final class FrameTable {
    /** The column of a constraints file that holds "=" and the signs of inequality. */
    public static final String RELATION = "relation";

    /** What becomes of a column that certainly holds dates written as numbers. Either way there is a notice. */
    public enum Dates {
        KEPT,
        LEFT_OUT
    }

    private FrameTable() {}

    /** Returns the table, and then gives the notices. No message advises ignoring one of the needed columns. */
    public static Table read(
            TableInput input, FrameReader reader, Set<String> needed, Dates dates, Consumer<String> notices)
            throws IOException {
        Missing treatment = reader.format().missing();
        boolean coefficients = treatment == Missing.FORBID;
        Frame frame = reader.read(
                input, ReadingPurpose.numbers(coefficients ? Source.Role.COEFFICIENTS : Source.Role.MAIN, needed));
        Source source = frame.source();
        reader.requireIgnoredFound(source.name());
        List<Column> numbers = new ArrayList<>();
        List<Column> texts = new ArrayList<>();
        for (Column column : frame.columns()) {
            boolean isText = coefficients ? isRelation(column) : column.namesRows();
            if (!isText
                    && dates == Dates.LEFT_OUT
                    && !frame.purpose().needs(column.name())
                    && DateColumns.areCertain(column)) {
                DateColumns.noteLeftOut(column);
                continue;
            }
            (isText ? texts : numbers).add(column);
        }
        if (numbers.isEmpty()) {
            texts.forEach(Column::requireNumbers);
            throw source.error(
                    reader.format().ignored().isEmpty()
                            ? "there is no column of numbers"
                                    + (texts.size() < frame.columns().size() ? " besides dates" : "")
                            : "--ignore leaves no column");
        }
        numbers.forEach(
                column -> column.requireNumbers(coefficients ? "; if it holds remarks, remove the column" : ""));
        if (!coefficients) {
            texts.forEach(IndexColumns::noteRowNames);
            numbers.forEach(IndexColumns::noteIfCounter);
        }
        int[] rows =
                MissingValues.completeRows(coefficients ? frame.columns() : numbers, FrameTable::isRelation, treatment);
        Map<String, List<String>> textColumns = new LinkedHashMap<>();
        texts.forEach(column -> textColumns.put(
                column.name(), IntStream.of(rows).mapToObj(column::text).toList()));
        source.giveNotices(notices, notices);
        return new Table(
                source.name(),
                numbers.stream().map(Column::name).toList(),
                cells(frame, numbers, rows),
                frame.hasHeader(),
                textColumns);
    }

    /** A column of that name with numbers in it is an unknown. */
    private static boolean isRelation(Column column) {
        return column.name().equalsIgnoreCase(RELATION) && column.textRows().count() == column.size();
    }

    /** Rows that hold nothing else become the table's own, without a copy. */
    private static double[][] cells(Frame frame, List<Column> columns, int[] rows) {
        int[] positions =
                columns.stream().mapToInt(column -> column.heading().position()).toArray();
        double[][] table = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            double[] cells = frame.rows().get(rows[i]).cells();
            table[i] = cells.length == positions.length
                    ? cells
                    : IntStream.of(positions).mapToDouble(j -> cells[j]).toArray();
        }
        return table;
    }
}
