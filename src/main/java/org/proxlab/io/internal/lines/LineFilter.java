package org.proxlab.io.internal.lines;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.function.LongPredicate;
import org.proxlab.io.internal.Source;

/**
 * Prepares text for the CSV parser: every line ends in a line feed, skipped lines are empty but still count, and the
 * last line is empty, which lets {@link CsvLines} tell when a quote was left open.
 */
final class LineFilter extends Reader {
    private final Reader text;
    private final Reader ending = new StringReader("\n\n\n");
    private final LongPredicate skipped;
    private final Source source;
    private long line = 1;
    private boolean skipping;
    private boolean afterCarriageReturn;
    private boolean ended;

    LineFilter(Reader text, LongPredicate skipped, Source source) {
        this.text = text;
        this.skipped = skipped;
        this.source = source;
        this.skipping = skipped.test(line);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (!ended && length > 0) {
            int count = text.read(buffer, offset, length);
            ended = count < 0;
            int kept = filter(buffer, offset, count);
            if (kept > 0) {
                return kept;
            }
        }
        return ending.read(buffer, offset, length);
    }

    /** Returns how many of the characters are left, after moving those to the front. */
    private int filter(char[] buffer, int offset, int count) {
        int end = offset;
        int next = offset;
        while (next < offset + count) {
            int special = nextSpecial(buffer, next, offset + count);
            if (!skipping) {
                System.arraycopy(buffer, next, buffer, end, special - next);
                end += special - next;
            }
            afterCarriageReturn &= special == next;
            if (special < offset + count && endsLine(buffer[special])) {
                buffer[end++] = '\n';
                skipping = skipped.test(++line);
            }
            next = special + 1;
        }
        return end - offset;
    }

    private static int nextSpecial(char[] buffer, int from, int to) {
        for (int i = from; i < to; i++) {
            if (buffer[i] <= '\r' && (buffer[i] == '\n' || buffer[i] == '\r' || buffer[i] == 0)) {
                return i;
            }
        }
        return to;
    }

    private boolean endsLine(char special) {
        if (special == 0) {
            throw source.error(line, "there is a zero byte, so the file is damaged or is not text; save it as CSV");
        }
        boolean ends = special == '\r' || !afterCarriageReturn;
        afterCarriageReturn = special == '\r';
        return ends;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
