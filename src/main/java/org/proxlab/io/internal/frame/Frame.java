package org.proxlab.io.internal.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.proxlab.io.internal.Source;

/** The rows of one file under distinct names. A cell is a number or any text; a {@link Column} says what they mean. */
public final class Frame {
    /**
     * What stays the same while rows and columns are left out.
     *
     * @param keyName the heading of the rows' names, which may be empty
     */
    record Origin(Source source, Header header, ReadingPurpose purpose, Texts texts, String keyName) {}

    /**
     * A column apart from its cells.
     *
     * @param position where its cells are in the rows
     * @param line its line, if the file has one sample a column; otherwise 0
     * @param hasText false if every cell is known to be a number
     * @param unit the currency, percent sign or unit that was taken from its cells; it may be empty
     * @param doubt why its amounts were not read as numbers, if they were not; otherwise empty
     */
    record Heading(String name, int position, long line, boolean hasText, String unit, String doubt) {}

    private final Origin origin;
    private final List<Heading> headings;
    private final List<Row> rows;

    Frame(Origin origin, List<String> names, List<Row> rows) {
        this(origin, names, new long[names.size()], rows);
    }

    Frame(Origin origin, List<String> names, long[] lines, List<Row> rows) {
        boolean[] hasText = new boolean[names.size()];
        for (Row row : rows) {
            for (int j = 0; j < hasText.length; j++) {
                hasText[j] |= Texts.isText(row.cells()[j]);
            }
        }
        this.origin = origin;
        this.headings = IntStream.range(0, names.size())
                .mapToObj(j -> new Heading(names.get(j), j, lines[j], hasText[j], "", ""))
                .toList();
        this.rows = rows;
    }

    private Frame(List<Heading> headings, List<Row> rows, Origin origin) {
        this.origin = origin;
        this.headings = headings;
        this.rows = rows;
    }

    public Source source() {
        return origin.source();
    }

    public int size() {
        return rows.size();
    }

    public List<Column> columns() {
        return headings.stream().map(heading -> new Column(this, heading)).toList();
    }

    /** Returns whether the columns have the file's own names; otherwise they are x1, x2 and so on. */
    public boolean hasHeader() {
        return origin.header().inFile();
    }

    /** Returns the heading of the rows' names, which may be empty. */
    public String keyName() {
        return origin.keyName();
    }

    /** Returns the names of the rows as they are spelt; they are empty unless the file was read for them. */
    public List<String> rowNames() {
        return rows.stream().map(Row::name).toList();
    }

    /** Returns where a row is in the file, as in "line 7". */
    public String place(int row) {
        return (isTransposed() ? "column " : "line ") + rows.get(row).line();
    }

    /** Returns these rows, in this order, without copying their cells. */
    public Frame rowsAt(int[] positions) {
        return withRows(IntStream.of(positions).mapToObj(rows::get).toList());
    }

    /** Returns the frame without the column that names its rows, if it has one. */
    public Frame withoutKey() {
        return isTransposed() ? this : without(column -> column.name().equals(keyName()));
    }

    /** Returns whether a name is among the cells of the first column, as it is in a file that needs transposing. */
    public boolean firstColumnHas(String name) {
        return rowNames().contains(name)
                || columns().stream()
                        .limit(1)
                        .anyMatch(
                                first -> first.textRows().mapToObj(first::text).anyMatch(name::equals));
    }

    /** Returns the frame without some columns, and without copying any cell. */
    Frame without(Predicate<Column> unwanted) {
        List<Heading> kept = new ArrayList<>(headings);
        kept.removeIf(heading -> unwanted.test(new Column(this, heading)));
        return withHeadings(kept);
    }

    Frame withRows(List<Row> otherRows) {
        return new Frame(headings, otherRows, origin);
    }

    Frame withHeadings(List<Heading> otherHeadings) {
        return new Frame(otherHeadings, rows, origin);
    }

    /** Returns whether the rows here were the columns of the file. */
    public boolean isTransposed() {
        return !headings.isEmpty() && headings.get(0).line() > 0;
    }

    Origin origin() {
        return origin;
    }

    ReadingPurpose purpose() {
        return origin.purpose();
    }

    Texts texts() {
        return origin.texts();
    }

    List<Heading> headings() {
        return headings;
    }

    List<Row> rows() {
        return rows;
    }
}
