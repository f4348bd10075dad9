package org.proxlab.io.internal.lines;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.proxlab.io.internal.MemoryLimit;
import org.proxlab.io.internal.Source;

/** The unpacked bytes of a gzip file, up to the length that the text of the largest table could have. */
final class GzipBytes extends InputStream {
    /** A number takes 8 bytes in memory, and at most about 32 characters in text. */
    private static final int TEXT_BYTES_A_BYTE = 4;

    private final InputStream unpacked;
    private final long limit;
    private final Source source;
    private long count;

    GzipBytes(InputStream packed, long memory, Source source) throws IOException {
        this.limit = TEXT_BYTES_A_BYTE * memory;
        this.source = source;
        try {
            this.unpacked = new GZIPInputStream(new Borrowed(packed), 1 << 12);
        } catch (ZipException | EOFException e) {
            throw damaged(source);
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        try {
            int read = unpacked.read(buffer, offset, length);
            count += Math.max(read, 0);
            if (count > limit) {
                throw source.error("the table is too large: it unpacks to more than " + (limit >> 20)
                        + " MB, the limit that Java's memory sets; " + MemoryLimit.advice(2.0 * limit));
            }
            return read;
        } catch (ZipException | EOFException e) {
            throw damaged(source);
        }
    }

    @Override
    public void close() throws IOException {
        unpacked.close();
    }

    private static IllegalArgumentException damaged(Source source) {
        return source.error("the gzip data are damaged or cut short; copy or compress the file again");
    }

    /** The packed bytes, which their owner closes. */
    private static final class Borrowed extends FilterInputStream {
        Borrowed(InputStream packed) {
            super(packed);
        }

        /** Java 17 looks for a further gzip member only if bytes are waiting, and in a slow pipe they may not be. */
        @Override
        public int available() {
            return 1;
        }

        @Override
        public void close() {}
    }
}
