package org.proxlab.io.operators.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.proxlab.laws.OperatorLostException;

/** Reads lines as they arrive. Unlike a {@code BufferedReader}, it refuses a line that never ends. */
final class LineReader {
    /** Room for a million numbers. */
    private static final int LONGEST_LINE = 32 << 20;

    private final InputStream in;
    private final OutputStream unfinished;
    private byte[] buffer = new byte[8192];
    private int start;
    private int end;

    /** Takes the stream, and a place for a last line that has no line feed. */
    LineReader(InputStream in, OutputStream unfinished) {
        this.in = in;
        this.unfinished = unfinished;
    }

    /** Returns the next line, and throws if the stream has ended. */
    String next() throws IOException {
        for (int scanned = 0; ; scanned++) {
            if (start + scanned == end) {
                fill();
            }
            if (buffer[start + scanned] == '\n') {
                String line = new String(buffer, start, scanned, UTF_8);
                start += scanned + 1;
                return line;
            }
        }
    }

    private void fill() throws IOException {
        if (end - start >= LONGEST_LINE) {
            throw new OperatorLostException("printed " + (LONGEST_LINE >> 20) + " MB without ending the line");
        }
        if (start == end || end == buffer.length) {
            int kept = end - start;
            byte[] target = kept > buffer.length / 2 ? new byte[2 * buffer.length] : buffer;
            System.arraycopy(buffer, start, target, 0, kept);
            buffer = target;
            start = 0;
            end = kept;
        }
        int count = in.read(buffer, end, buffer.length - end);
        if (count < 0) {
            unfinished.write(buffer, start, end - start);
            throw new EOFException();
        }
        end += count;
    }
}
