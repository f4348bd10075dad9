package org.proxlab.io.internal.lines;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.Names;
import org.proxlab.io.TableFormat;
import org.proxlab.io.internal.Source;

/** The rows of a sheet that are not empty, as the lines that a CSV file of their stored values would have. */
final class SheetLines implements Iterator<Line> {
    /** A number format shows a date or a time if it has one of these letters outside quotes and brackets. */
    private static final Pattern DATE_FORMAT =
            Pattern.compile("(?i)(?:\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].|[^dmyh\"\\[\\\\_*])*+[dmyh]");

    private static final Pattern MIDNIGHT = Pattern.compile("(?<=\\d)T00:00(:00(\\.0+)?)?Z?$");

    private final Iterator<Line> lines;
    private final char decimalMark;
    private final Source source;
    private int width;

    SheetLines(Sheet sheet, TableFormat format, Source source) {
        this.decimalMark = Objects.requireNonNullElse(format.decimalMark(), '.');
        this.source = source;
        // The workbook closes the stream of rows.
        this.lines = guarded(sheet::openStream, source)
                .filter(row -> !format.skippedLines().test(row.getRowNum()))
                .map(this::line)
                .filter(line -> !line.isBlank())
                .iterator();
    }

    /** Runs a step of the library on an intact archive. Unless the XML is broken, a failure is no fault of the file. */
    static <T> T guarded(Callable<T> step, Source source) {
        try {
            return step.call();
        } catch (Exception e) {
            if (Stream.iterate((Throwable) e, Objects::nonNull, Throwable::getCause)
                    .anyMatch(XMLStreamException.class::isInstance)) {
                throw damaged(source, e);
            }
            throw (IllegalArgumentException)
                    source.error("proxlab cannot read this workbook, although its checksums hold ("
                                    + Names.printable(String.valueOf(e.getMessage())) + "); save the sheet as CSV")
                            .initCause(e);
        }
    }

    static IllegalArgumentException damaged(Source source, Exception cause) {
        return (IllegalArgumentException)
                source.error("the workbook is damaged or cut short; copy it again, or save it again")
                        .initCause(cause);
    }

    @Override
    public boolean hasNext() {
        return guarded(lines::hasNext, source);
    }

    @Override
    public Line next() {
        return guarded(lines::next, source);
    }

    /** A sheet does not store the empty cells at the end of a row, so they are put back. */
    private Line line(Row row) {
        List<String> cells = row.stream().map(this::text).toList();
        Line line = Line.of(row.getRowNum(), cells);
        width = Math.max(width, line.size());
        return line.copyOfAtLeast(width);
    }

    private String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return isDate(cell) ? date(cell.asDate()) : digits(number);
        }
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        if (value instanceof String moment && isDate(cell)) {
            return MIDNIGHT.matcher(moment).replaceFirst("");
        }
        if (cell.getType() == CellType.ERROR) {
            return Objects.toString(cell.getRawValue(), "#VALUE!");
        }
        boolean neverCalculated = value == null && cell.getType() == CellType.FORMULA;
        return neverCalculated ? "=" + cell.getFormula() : Objects.toString(value, "");
    }

    /** A fourth decimal shows that a stored 1.234 is not in the thousands, which a cell of text could be. */
    private String digits(BigDecimal number) {
        return (number.scale() == 3 ? number.setScale(4) : number).toString().replace('.', decimalMark);
    }

    private static boolean isDate(Cell cell) {
        String format = cell.getDataFormatString();
        return format != null && DATE_FORMAT.matcher(format).lookingAt();
    }

    private static String date(LocalDateTime moment) {
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }
}
