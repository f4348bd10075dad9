package org.proxlab.io.internal.lines;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.Reader;
import java.util.Arrays;
import java.util.Iterator;
import org.proxlab.io.internal.Source;

/**
 * Cuts the text of a {@link LineFilter} into records, one at a time and within limits. Each record is overwritten by the
 * next, since the garbage of a copy for each would make the heap grow to several times the table.
 */
final class CsvLines implements Iterator<Line> {
    private static final int LONGEST_CELL = 1_000_000;
    private static final int MOST_COLUMNS = 1_000_000;
    static final int LONGEST_LINE = 50_000_000;

    private final Source source;
    private final Collector collector;
    private final Iterator<Line> records;

    CsvLines(Reader text, char separator, Source source) {
        this.source = source;
        this.collector = new Collector(separator == ' ');
        this.records = CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(separator != ' ')
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .maxBufferSize(LONGEST_CELL)
                .build(collector, text)
                .iterator();
    }

    @Override
    public boolean hasNext() {
        try {
            return records.hasNext();
        } catch (CsvParseException e) {
            throw explained(e);
        }
    }

    @Override
    public Line next() {
        Line line = records.next();
        if (!collector.endsInLineFeed) {
            return line;
        }
        line = line.copyOfAtLeast(0);
        // The text ends with empty lines, so a last cell that has swallowed them was never closed.
        if (!hasNext()) {
            throw source.error(line.number(), "a quote opens here and is never closed");
        }
        return line;
    }

    private RuntimeException explained(CsvParseException error) {
        Throwable cause = error.getCause() == null ? error : error.getCause();
        if (cause instanceof IllegalArgumentException worded) {
            return worded;
        }
        String fault = String.valueOf(cause.getMessage()).contains("buffer size")
                ? "is longer than the limit of " + LONGEST_CELL + " characters; is a quote left open?"
                : "has text after its closing quote; is a quote missing?";
        return source.error(collector.line, "cell " + (collector.cells + 1) + " " + fault);
    }

    /** Receives the parser's cells. */
    private final class Collector extends CsvCallbackHandler<Line> {
        private final boolean mergesSeparators;
        private char[] text = new char[1024];
        private int[] bounds = new int[64];
        private int cells;
        private long line = 1;
        private boolean startsQuoted;
        private boolean endsInLineFeed;

        Collector(boolean mergesSeparators) {
            this.mergesSeparators = mergesSeparators;
        }

        @Override
        protected void beginRecord(long startingLine) {
            line = startingLine;
            cells = 0;
            startsQuoted = false;
            endsInLineFeed = false;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            if (length == 0 && mergesSeparators && !quoted) {
                return;
            }
            int start = offset;
            int end = offset + length;
            endsInLineFeed = length > 0 && buffer[end - 1] == '\n';
            startsQuoted |= quoted && cells == 0;
            while (start < end && Cells.isInvisible(buffer[start])) {
                start++;
            }
            while (start < end && Cells.isInvisible(buffer[end - 1])) {
                end--;
            }
            append(buffer, start, end - start);
        }

        private void append(char[] buffer, int offset, int length) {
            int end = bounds[cells] + length;
            if (cells == MOST_COLUMNS || end > LONGEST_LINE) {
                throw source.error(
                        line,
                        "the line is over the limit of " + MOST_COLUMNS + " cells or " + LONGEST_LINE + " characters");
            }
            if (end > text.length) {
                text = Arrays.copyOf(text, 2 * end);
            }
            if (cells + 1 == bounds.length) {
                bounds = Arrays.copyOf(bounds, 2 * bounds.length);
            }
            System.arraycopy(buffer, offset, text, bounds[cells], length);
            bounds[++cells] = end;
        }

        @Override
        protected Line buildRecord() {
            return new Line(line, text, bounds, cells, startsQuoted);
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return cells;
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {}

        @Override
        protected void setEmpty() {}
    }
}
