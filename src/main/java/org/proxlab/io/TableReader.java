package org.proxlab.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import org.proxlab.io.internal.MemoryLimit;
import org.proxlab.io.internal.TableInput;
import org.proxlab.io.internal.frame.FrameReader;
import org.proxlab.io.internal.frame.FrameTable;

/**
 * Reads a table of numbers as people save one, in a single pass and without holding its text. Whatever it assumes or
 * leaves out is told in a notice, and whatever it cannot be sure of is an {@link IllegalArgumentException} that names
 * the place and the option that settles it.
 */
public final class TableReader {
    private final TableFormat format;
    private final Consumer<String> notices;
    private final long memory;

    /** Makes a reader that gives its notices once a table has been read without error. */
    public TableReader(TableFormat format, Consumer<String> notices) {
        this(format, notices, MemoryLimit.BYTES);
    }

    TableReader(TableFormat format, Consumer<String> notices, long memory) {
        this.format = format;
        this.notices = notices;
        this.memory = memory;
    }

    /** Reads a file or a named pipe, which holds text, text in gzip, or an .xlsx workbook. */
    public Table read(Path file) throws IOException {
        return read(new TableInput.FromFile(file));
    }

    /** Reads a stream, which messages call by this name. */
    public Table read(String name, InputStream in) throws IOException {
        return read(new TableInput.FromStream(name, in));
    }

    private Table read(TableInput input) throws IOException {
        return FrameTable.read(
                input, new FrameReader(format, news -> {}, memory), Set.of(), FrameTable.Dates.KEPT, notices);
    }
}
