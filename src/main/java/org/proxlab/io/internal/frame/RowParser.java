package org.proxlab.io.internal.frame;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.Names;
import org.proxlab.io.internal.Source;
import org.proxlab.io.internal.lines.Line;
import org.proxlab.io.internal.lines.Numeral;

/** Turns a line under the header into a row, or says exactly why it does not fit the header. */
final class RowParser {
    /** The position of the column of names in a file that is not read for them. */
    static final int NO_KEY = -1;

    /** Totals may be written short, or behind a label of their own, but a table has few rows of them. */
    private static final int MOST_MISFITS = 20;

    private final Header header;
    private final boolean inWorkbook;
    private final int[] columns;
    private final int keyColumn;
    private final DecimalMark decimalMark;
    private final Texts texts;
    private final Source source;
    private final int[] unnamedColumns;
    private final int width;
    private boolean firstRow = true;
    private int misfits;
    private @Nullable IllegalArgumentException firstMisfit;

    RowParser(
            Header header,
            boolean inWorkbook,
            int[] columns,
            int keyColumn,
            DecimalMark decimalMark,
            Texts texts,
            Source source) {
        this.header = header;
        this.inWorkbook = inWorkbook;
        this.columns = columns;
        this.keyColumn = keyColumn;
        this.decimalMark = decimalMark;
        this.texts = texts;
        this.source = source;
        this.width = header.width();
        this.unnamedColumns = IntStream.range(1, width)
                .filter(column -> header.names().get(column).isEmpty())
                .toArray();
    }

    List<String> names() {
        return IntStream.of(columns).mapToObj(header.names()::get).toList();
    }

    /** Returns whether a line is a comment; one with a cell for each column could be damaged data, and is not. */
    boolean isComment(Line line) {
        return line.looksLikeComment() && (line.extent() < width || !line.hasNumber());
    }

    Row parse(Line line) {
        requireNames(line);
        IllegalArgumentException misfit = misfit(line);
        int shift = line.extent() == width + 1 && line.isWord(0) ? 1 : 0;
        double[] cells = new double[columns.length];
        int numbers = 0;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = cell(line, columns[i], shift);
            numbers += Texts.isText(cells[i]) ? 0 : 1;
        }
        firstRow = false;
        String name = keyColumn == NO_KEY ? "" : Texts.composed(line.cell(keyColumn));
        return new Row(cells, line.number(), name, numbers == line.extent() ? null : label(line), misfit);
    }

    private double cell(Line line, int column, int shift) {
        double plain = line.plainNumber(column + shift, decimalMark.settled());
        return Double.isFinite(plain)
                ? plain
                : unusualCell(line, column + shift, header.names().get(column));
    }

    private double unusualCell(Line line, int column, String name) {
        Numeral numeral = line.numeral(column);
        return numeral == null || !Double.isFinite(numeral.value())
                ? texts.code(line.cell(column))
                : decimalMark.valueOf(numeral, () -> new DecimalMark.Place(line.cell(column), line.number(), name));
    }

    private static @Nullable String label(Line line) {
        for (int column = 0; column < line.size(); column++) {
            if (line.startsWithLetter(column) && SummaryLabels.isLabel(line.cell(column))) {
                return line.cell(column);
            }
        }
        return null;
    }

    private void requireNames(Line line) {
        for (int column : unnamedColumns) {
            if (!line.isEmpty(column)) {
                throw source.error(
                        line.number(),
                        "column " + (column + 1) + " holds " + Names.quoted(line.cell(column))
                                + ", but has no name on line " + header.line() + "; name it or remove it");
            }
        }
    }

    /** Returns the error for a line with too few or too many cells, and throws the first once there are many. */
    private @Nullable IllegalArgumentException misfit(Line line) {
        if (line.size() >= width && line.extent() <= width) {
            return null;
        }
        int cells = line.extent() > width ? line.extent() : line.size();
        String expected = header.inFile() ? "the header on line " + header.line() : "line " + (header.line() + 1);
        IllegalArgumentException error = source.error(
                line.number(),
                "there " + (cells == 1 ? "is 1 cell" : "are " + cells + " cells") + ", but " + expected + " has "
                        + width + shapeAdvice(line, cells));
        if (firstMisfit == null) {
            firstMisfit = error;
        }
        if (firstRow || ++misfits > MOST_MISFITS) {
            throw firstMisfit;
        }
        return error;
    }

    private String shapeAdvice(Line line, int cells) {
        String skip = "if the line is not data, " + source.toSkip(line.number());
        if (cells < width) {
            return ", ending with column " + Names.quoted(header.names().get(width - 1))
                    + (source.role() == Source.Role.COEFFICIENTS ? "" : "; complete it, or " + skip);
        }
        String surplus = inWorkbook
                ? "; name the further column, or clear it"
                : "; a cell with the separator in it needs quotes"
                        + (source.role() == Source.Role.MAIN ? ", or another --separator" : "");
        if (firstRow && header.inFile()) {
            return surplus + "; if the header lacks a name, add it; if line " + header.line()
                    + " is a title and the file has no header, " + source.toSkip(header.line());
        }
        return surplus + (source.role() == Source.Role.COEFFICIENTS ? "" : "; " + skip);
    }
}
