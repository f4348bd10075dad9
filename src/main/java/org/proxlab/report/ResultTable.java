package org.proxlab.report;

import static org.proxlab.report.Html.tag;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.io.CsvText;
import org.proxlab.io.Names;

/**
 * Rows under headings, as aligned text, HTML or CSV. A {@link Double} shows eight digits to a reader and all of them in
 * CSV. Columns of numbers are aligned to the right.
 */
public final class ResultTable {
    private static final Pattern NUMERIC = Pattern.compile("-?|-?(inf|\\d[\\d,./e%-]*)|nan");

    /** About how many characters a phone shows in a line, and how many the space between columns takes. */
    private static final int PHONE_CHARACTERS = 38;

    private static final int COLUMN_GAP = 2;

    /** Prose may wrap, but is hard to read in a narrower column. */
    private static final int NARROWEST_PROSE = 16;

    private final List<String> headings;
    private final List<List<Object>> rows = new ArrayList<>();

    /** Starts a table. */
    public ResultTable(String... headings) {
        this(List.of(headings));
    }

    /** Starts a table. */
    public ResultTable(List<String> headings) {
        this.headings = List.copyOf(headings);
    }

    /** Adds a row of text and numbers; in a table meant only for HTML, a cell may be {@link Html}. */
    public ResultTable row(Object... cells) {
        if (cells.length != headings.size()) {
            throw new IllegalStateException("a row has " + cells.length + " cells for the headings " + headings);
        }
        rows.add(List.of(cells));
        return this;
    }

    /** Returns aligned lines, each with its line feed. */
    public String text() {
        List<StringBuilder> lines = IntStream.rangeClosed(0, rows.size())
                .mapToObj(i -> new StringBuilder())
                .toList();
        for (int column = 0; column < headings.size(); column++) {
            List<String> cells = new ArrayList<>(List.of(Names.printable(headings.get(column))));
            for (List<Object> row : rows) {
                cells.add(Names.printable(shown(row.get(column)).toString()));
            }
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            boolean numeric = isNumeric(column);
            for (int i = 0; i < cells.size(); i++) {
                String padding = " ".repeat(width - cells.get(i).length());
                lines.get(i)
                        .append(numeric ? padding + cells.get(i) : cells.get(i) + padding)
                        .append("  ");
            }
        }
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(line.toString().stripTrailing()).append('\n'));
        return text.toString();
    }

    /** Returns a table element whose rows, on a screen too narrow for them, wrap as labelled cells. */
    public Html html() {
        List<Boolean> numeric =
                IntStream.range(0, headings.size()).mapToObj(this::isNumeric).toList();
        List<Html> body = rows.stream().map(row -> htmlRow("td", row, numeric)).toList();
        int characters = IntStream.range(0, headings.size())
                        .map(column -> leastWidth(column) + COLUMN_GAP)
                        .sum()
                - COLUMN_GAP;
        return tag("div", tag("table", tag("thead", htmlRow("th", headings, numeric)), tag("tbody", body)))
                .styled(characters > PHONE_CHARACTERS ? "scroll wraps" : "scroll");
    }

    /** Returns CSV in which a spreadsheet takes no name for a formula. */
    public String csv() {
        List<List<String>> records = new ArrayList<>();
        records.add(headings.stream().map(ResultTable::csvCell).toList());
        rows.forEach(row -> records.add(row.stream().map(ResultTable::csvCell).toList()));
        return CsvText.of(records);
    }

    private Html htmlRow(String cellTag, List<?> cells, List<Boolean> numeric) {
        List<Html> row = new ArrayList<>();
        for (int column = 0; column < cells.size(); column++) {
            Html cell = tag(cellTag, shown(cells.get(column)));
            cell = numeric.get(column) ? cell.styled("number") : cell;
            row.add(cellTag.equals("td") ? cell.with("data-label", headings.get(column)) : cell);
        }
        return tag("tr", row);
    }

    /** Returns the characters that a column needs if its text wraps at spaces. */
    private int leastWidth(int column) {
        return Stream.concat(
                        Stream.of(headings.get(column)),
                        rows.stream().map(row -> shown(row.get(column)).toString()))
                .map(cell -> cell.replaceAll("<[^>]*>", ""))
                .flatMapToInt(cell -> IntStream.concat(
                        IntStream.of(Math.min(cell.length(), NARROWEST_PROSE)),
                        Arrays.stream(cell.split("\\s")).mapToInt(String::length)))
                .max()
                .orElseThrow();
    }

    private boolean isNumeric(int column) {
        return rows.stream()
                .map(row -> row.get(column))
                .allMatch(cell -> cell instanceof Number
                        || NUMERIC.matcher(cell.toString()).matches());
    }

    private static Object shown(Object cell) {
        return cell instanceof Double number ? Numbers.precise(number) : cell;
    }

    private static String csvCell(Object cell) {
        if (cell instanceof Double number) {
            return Numbers.exact(number);
        }
        return cell instanceof Number ? cell.toString() : CsvText.inert(cell.toString());
    }
}
