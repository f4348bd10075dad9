package org.proxlab.io.internal.lines;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.regex.Pattern;

/** What the first bytes of a file show it to be. */
enum FileKind {
    GZIP("\\x1F\\x8B", "compressed twice; unpack it once"),
    ZIP("PK\\x03\\x04", "a zip archive; unpack it"),
    OLD_WORKBOOK("\\xD0\\xCF\\x11\\xE0", "an .xls workbook, or one with a password; save the sheet as .xlsx or CSV"),
    OTHER_ARCHIVE("BZh\\d1AY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD|7z\\xBC\\xAF", "compressed, and not by gzip; unpack it"),
    HDF5("\\x89HDF", "an HDF5 file; export the table as text, for a BIOM file with 'biom convert --to-tsv'"),
    PDF("%PDF-", "a PDF document; save the table as CSV"),
    TEXT("", "text");

    private static final int LONGEST_SIGNATURE = 7;

    private final Pattern signature;
    private final String description;

    FileKind(String signature, String description) {
        this.signature = Pattern.compile(signature);
        this.description = description;
    }

    /** Looks at the start of a stream that can be reset, and leaves it unread. */
    static FileKind of(InputStream in) throws IOException {
        in.mark(LONGEST_SIGNATURE);
        String start = new String(in.readNBytes(LONGEST_SIGNATURE), ISO_8859_1);
        in.reset();
        return Arrays.stream(values())
                .filter(kind -> kind.signature.matcher(start).lookingAt())
                .findFirst()
                .orElseThrow();
    }

    /** Returns what it is and what to do, for a message that refuses it. */
    String description() {
        return description;
    }
}
