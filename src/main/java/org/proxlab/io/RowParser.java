package org.proxlab.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns the lines under a header into numbers, or says exactly what is wrong with one. */
final class RowParser {
    private final Header header;
    private final TableFormat format;
    private final Source source;
    private final DecimalMark decimalMark;
    private final int[] columns;
    private final int[] unnamedColumns;
    private final int width;
    private boolean firstRow = true;

    RowParser(Header header, TableFormat format, DecimalMark decimalMark, Source source) {
        this.header = header;
        this.format = format;
        this.source = source;
        this.decimalMark = decimalMark;
        this.columns = header.columnsWithout(format.ignored(), source);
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

    /** Returns the line's numbers, or nothing if one is missing and such rows are to be dropped. */
    Optional<double[]> parse(Line line) {
        requireShape(line);
        double[] row = new double[columns.length];
        boolean complete = true;
        for (int i = 0; i < columns.length; i++) {
            row[i] = value(line, columns[i]);
            complete &= !Double.isNaN(row[i]);
        }
        firstRow = false;
        return complete ? Optional.of(row) : Optional.empty();
    }

    private void requireShape(Line line) {
        if (line.size() < width || line.extent() > width) {
            int cells = line.extent() > width ? line.extent() : line.size();
            String expected = header.inFile() ? "the header on line " + header.line() : "line " + (header.line() + 1);
            throw source.error(
                    line.number(),
                    "there " + (cells == 1 ? "is 1 cell" : "are " + cells + " cells") + ", but " + expected + " has "
                            + width + shapeAdvice(line, cells));
        }
        for (int column : unnamedColumns) {
            if (!line.isEmpty(column)) {
                throw source.error(
                        line.number(),
                        "column " + (column + 1) + " holds " + Names.quoted(line.cell(column))
                                + ", but has no name on line " + header.line() + "; name it or remove it");
            }
        }
    }

    private String shapeAdvice(Line line, int cells) {
        if (cells < width) {
            return ", ending with column " + Names.quoted(header.names().get(width - 1))
                    + format.advice("to leave the line out, give --skip-lines " + line.number());
        }
        String commas = "a number with a comma in it needs quotes, or another --separator";
        return format.advice(
                firstRow && header.inFile()
                        ? "if line " + header.line() + " is a title, give --skip-lines " + header.line() + "; " + commas
                        : commas);
    }

    /** Returns NaN for a missing value that is allowed. */
    private double value(Line line, int column) {
        Numeral numeral = line.numeral(column);
        return numeral != null && Double.isFinite(numeral.value())
                ? decimalMark.valueOf(numeral, line, column, header.names().get(column))
                : missingValue(line, column);
    }

    /** Refuses a cell that has no finite number, unless it is a missing value that is allowed. */
    private double missingValue(Line line, int column) {
        String cell = line.cell(column);
        String name = header.names().get(column);
        if (line.isNumber(column) || Cells.isInfinite(cell)) {
            throw source.error(
                    line.number(), name, Names.quoted(cell) + " is infinite, and only finite numbers can be used");
        }
        if (!Cells.isMissing(cell)) {
            throw source.error(
                    line.number(), name, Names.quoted(cell) + " is not a number" + textAdvice(line, cell, name));
        }
        String missing = "the value is missing" + (cell.isEmpty() ? "" : " (" + Names.quoted(cell) + ")");
        return switch (format.missing()) {
            case DROP_ROW -> Double.NaN;
            case FORBID -> throw source.error(line.number(), name, missing + "; write 0 where there is no coefficient");
            case OFFER_TO_DROP ->
                throw source.error(
                        line.number(),
                        name,
                        missing + "; leave out such rows with --drop-missing, or the" + " column with --ignore "
                                + Names.quoted(name));
        };
    }

    private String textAdvice(Line line, String cell, String name) {
        if (cell.indexOf(Encodings.REPLACEMENT) >= 0) {
            return "; some of its bytes do not fit the encoding, so give --encoding";
        }
        if (line.hasNumber()) {
            return format.advice("correct it, or leave out the column with --ignore " + Names.quoted(name));
        }
        String skip = "if the line is not data, give --skip-lines " + line.number();
        return format.advice(firstRow ? skip + "; if it is the header, --skip-lines " + header.line() : skip);
    }
}
