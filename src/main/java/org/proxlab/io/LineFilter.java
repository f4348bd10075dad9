package org.proxlab.io;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.function.LongPredicate;

/**
 * Prepares text for the CSV parser: every line ends in a line feed, skipped lines are empty but still count, and the
 * last line is empty, which lets {@link Lines} tell when a quote was left open.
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
        for (int i = offset; i < offset + count; i++) {
            char c = buffer[i];
            if (c == '\r' || (c == '\n' && !afterCarriageReturn)) {
                buffer[end++] = '\n';
                skipping = skipped.test(++line);
            } else if (c == 0) {
                throw source.error(line, "there is a zero byte, so the file is damaged or is not text; save it as CSV");
            } else if (c != '\n' && !skipping) {
                buffer[end++] = c;
            }
            afterCarriageReturn = c == '\r';
        }
        return end - offset;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
