package org.proxlab.io.internal.lines;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.internal.Source;

/** Turns a file's bytes into text, in the encoding that its start shows. */
final class Encodings {
    /** What bytes become if they do not fit the encoding. No number contains it. */
    static final char REPLACEMENT = '\uFFFD';

    private static final int START_BYTES = 1 << 20;

    /** UTF-32 goes first, since its little-endian mark starts with that of UTF-16. */
    private static final List<Charset> WITH_MARKS =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

    private Encodings() {}

    static Reader open(InputStream in, @Nullable Charset given, Source source) throws IOException {
        byte[] buffer = new byte[START_BYTES];
        byte[] start = Arrays.copyOf(buffer, in.readNBytes(buffer, 0, START_BYTES));
        for (Charset charset : WITH_MARKS) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (startsWith(start, mark)) {
                return reader(start, mark.length, in, charset);
            }
        }
        return reader(start, 0, in, given == null ? guess(start, source) : given);
    }

    private static Charset guess(byte[] start, Source source) {
        // Digits and separators are most of a table, and UTF-16 gives each of them a zero byte.
        boolean evenZeros = mostlyZero(start, 0);
        if (evenZeros != mostlyZero(start, 1)) {
            return evenZeros ? UTF_16BE : UTF_16LE;
        }
        // The last character may have been cut in two.
        String text = new String(start, UTF_8);
        String whole = start.length < START_BYTES ? text : text.substring(0, text.length() - 1);
        long faults = whole.chars().filter(c -> c == REPLACEMENT).count();
        long beyondAscii = whole.chars().filter(c -> c > 127).count();
        if (2 * faults > beyondAscii) {
            source.notice("not UTF-8, so read as Windows-1252; if the names look wrong, give --encoding");
            return Charset.forName("windows-1252");
        }
        if (faults > 0) {
            source.notice("read as UTF-8, although some bytes are not; if the names look wrong, give --encoding");
        }
        return UTF_8;
    }

    private static boolean mostlyZero(byte[] bytes, int parity) {
        int pairs = Math.min(bytes.length, 1 << 12) / 2;
        long zeros = IntStream.range(0, pairs)
                .filter(pair -> bytes[2 * pair + parity] == 0)
                .count();
        return 2 * zeros > pairs;
    }

    private static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length
                && ByteBuffer.wrap(bytes, 0, prefix.length).equals(ByteBuffer.wrap(prefix));
    }

    private static Reader reader(byte[] start, int skipped, InputStream rest, Charset charset) {
        InputStream first = new ByteArrayInputStream(start, skipped, start.length - skipped);
        // A terminal that has sent its end of file would wait again if it were asked for more.
        return new InputStreamReader(
                start.length < START_BYTES ? first : new SequenceInputStream(first, rest), charset);
    }
}
