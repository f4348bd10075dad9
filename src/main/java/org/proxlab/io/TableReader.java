package org.proxlab.io;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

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

    /** Reads a file or a named pipe. */
    public Table read(Path file) throws IOException {
        Source source = new Source(file.toString());
        if (Files.isDirectory(file)) {
            throw source.error("this is a folder, not a file");
        }
        long size = Files.size(file);
        // Unlike the stream of Files.newInputStream, this one never seeks, which a pipe would refuse.
        try (FileInputStream in = new FileInputStream(file.toFile())) {
            MemoryLimit.Progress progress =
                    () -> size > 0 ? (double) in.getChannel().position() / size : 1;
            return read(in, new MemoryLimit(memory, progress), source);
        }
    }

    /** Reads a stream, which messages call by this name. */
    public Table read(String name, InputStream in) throws IOException {
        return read(in, new MemoryLimit(memory, () -> 1), new Source(name));
    }

    private Table read(InputStream in, MemoryLimit limit, Source source) throws IOException {
        Sample sample = new Sample(
                new LineFilter(Encodings.open(in, format.encoding(), source), format.skippedLines(), source));
        char separator = format.separator() == null ? sample.likeliestSeparator() : format.separator();
        Header header = HeaderSearch.find(sample.lines(separator), format, source);
        Lines lines = new Lines(sample.wholeText(), separator, source);
        DecimalMark decimalMark = new DecimalMark(format.decimalMark(), source);
        if (header.equals(Header.NONE)) {
            // The sample may have stopped at a fault, which this reports.
            lines.forEachRemaining(blank -> {});
            throw source.error("there is no table in it");
        }
        RowParser parser = new RowParser(header, format, decimalMark, source);
        Rows kept = new Rows(header, parser, limit, source);
        while (lines.hasNext()) {
            kept.offer(lines.next());
        }
        double[][] rows = kept.finish();
        decimalMark.requireCertain(separator);
        source.notices().forEach(notices);
        return new Table(source.name(), parser.names(), rows, header.inFile());
    }
}
