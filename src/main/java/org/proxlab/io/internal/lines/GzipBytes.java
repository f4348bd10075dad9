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

    private final Borrowed packed;
    private final Members unpacked;
    private final long limit;
    private final Source source;
    private long count;
    private boolean ended;

    GzipBytes(InputStream packed, long memory, Source source) throws IOException {
        this.limit = TEXT_BYTES_A_BYTE * memory;
        this.source = source;
        this.packed = new Borrowed(packed);
        try {
            this.unpacked = new Members(this.packed);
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
            if (read < 0 && !ended) {
                ended = true;
                requireNothingAfterMembers();
            }
            return read;
        } catch (ZipException | EOFException e) {
            throw damaged(source);
        }
    }

    /** Java takes a member whose header is damaged or cut short for the end of the file, and reports nothing. */
    private void requireNothingAfterMembers() throws IOException {
        byte[] rest = new byte[1 << 12];
        long end = unpacked.end();
        boolean more = true;
        while (more && packed.lastNonZero <= end && packed.count - end <= limit) {
            more = packed.read(rest, 0, rest.length) >= 0;
        }
        if (packed.lastNonZero > end || more) {
            throw damaged(source);
        }
        if (packed.count > end) {
            source.notice("left out " + (packed.count - end)
                    + " zero bytes after the gzip data; unless they are padding," + " the end of the table is lost");
        }
    }

    @Override
    public void close() throws IOException {
        unpacked.close();
    }

    private static IllegalArgumentException damaged(Source source) {
        return source.error("the gzip data are damaged or cut short; copy or compress the file again");
    }

    /** The members of a gzip file, unpacked one after another. */
    private static final class Members extends GZIPInputStream {
        private static final int TRAILER_BYTES = 8;

        private final Borrowed packed;
        private long filled;

        Members(Borrowed packed) throws IOException {
            super(packed, 1 << 12);
            this.packed = packed;
        }

        @Override
        protected void fill() throws IOException {
            super.fill();
            filled = packed.count;
        }

        /** Returns where in the file the last member ends, once that has been read. */
        long end() {
            return filled - inf.getRemaining() + TRAILER_BYTES;
        }
    }

    /** The packed bytes, which their owner closes. Positions count from 1. */
    private static final class Borrowed extends FilterInputStream {
        private long count;
        private long lastNonZero;

        Borrowed(InputStream packed) {
            super(packed);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            for (int i = read; i > 0 && lastNonZero <= count; i--) {
                lastNonZero = buffer[offset + i - 1] == 0 ? lastNonZero : count + i;
            }
            count += Math.max(read, 0);
            return read;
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
