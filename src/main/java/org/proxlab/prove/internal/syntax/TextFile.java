package org.proxlab.prove.internal.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** Reads a small text file in whichever encoding an editor chose. */
public final class TextFile {
    private TextFile() {}

    /** Reads UTF-8, UTF-16 with a byte order mark, or else Windows-1252. It refuses a longer file without reading it all. */
    public static String read(Path file, int mostBytes) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IllegalArgumentException(file + " is a folder; name the files in it");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(mostBytes + 1);
        }
        if (bytes.length > mostBytes) {
            throw new IllegalArgumentException(file + " is too long: the limit is " + mostBytes + " bytes");
        }
        if (bytes.length >= 2
                && Set.of(0xFEFF, 0xFFFE).contains((int) ByteBuffer.wrap(bytes).getChar())) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()
                    .replaceFirst("^\uFEFF", "");
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
