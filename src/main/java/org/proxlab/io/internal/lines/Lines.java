package org.proxlab.io.internal.lines;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Iterator;
import java.util.List;
import org.proxlab.io.TableFormat;
import org.proxlab.io.internal.Source;
import org.proxlab.io.internal.TableInput;

/**
 * The lines of a table, whatever kind of file holds them.
 *
 * @param first enough of the first lines to find the header among them
 * @param all every line, the first ones too; each is valid only until the iterator is used again
 * @param separator what stood between the cells, or {@link #NO_SEPARATOR} in a workbook
 * @param resources what must be closed after reading
 */
public record Lines(List<Line> first, Iterator<Line> all, char separator, Closeable resources) implements Closeable {
    public static final char NO_SEPARATOR = 0;

    /** Opens bytes as what their start shows them to be, whatever the file is called. */
    public static Lines open(TableInput input, InputStream bytes, TableFormat format, long memory, Source source)
            throws IOException {
        InputStream in = new BufferedInputStream(bytes);
        FileKind kind = FileKind.of(in);
        boolean compressed = kind == FileKind.GZIP;
        if (compressed) {
            in = new BufferedInputStream(new GzipBytes(in, memory, source));
            kind = FileKind.of(in);
        }
        if (kind == FileKind.ZIP) {
            return input instanceof TableInput.FromFile named && !compressed && Files.isRegularFile(named.file())
                    ? Workbook.open(named.file(), format, memory, source)
                    : Workbook.open(in, format, memory, source);
        }
        if (kind != FileKind.TEXT) {
            throw source.error("this is not text but " + kind.description());
        }
        if (format.sheet() != null) {
            throw source.error("--sheet needs a workbook, but this is text");
        }
        TextStart start = new TextStart(
                new LineFilter(Encodings.open(in, format.encoding(), source), format.skippedLines(), source));
        char separator = format.separator() == null ? start.likeliestSeparator() : format.separator();
        return new Lines(
                start.lines(separator),
                new CsvLines(start.wholeText(), separator, source),
                separator,
                compressed ? in : () -> {});
    }

    public boolean isWorkbook() {
        return separator == NO_SEPARATOR;
    }

    @Override
    public void close() throws IOException {
        resources.close();
    }
}
