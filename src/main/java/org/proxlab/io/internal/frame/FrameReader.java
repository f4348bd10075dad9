package org.proxlab.io.internal.frame;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.proxlab.io.TableFormat;
import org.proxlab.io.internal.MemoryLimit;
import org.proxlab.io.internal.MemoryLimit.ShareRead;
import org.proxlab.io.internal.NameSearch;
import org.proxlab.io.internal.Source;
import org.proxlab.io.internal.TableInput;
import org.proxlab.io.internal.lines.Line;
import org.proxlab.io.internal.lines.Lines;

/** Reads files that belong together into frames, each in a single pass and without holding its text. */
public final class FrameReader {
    private static final int BYTES_A_ROW = 56;
    private static final int CELLS_BETWEEN_NEWS = 1 << 17;

    /** A spreadsheet may save a million empty rows. Far more than that come only from a file that never ends. */
    private static final int MOST_EMPTY_LINES = 10_000_000;

    private final TableFormat format;
    private final Consumer<String> progress;
    private final long memory;
    private final IgnoredColumns ignored;

    /** Makes a reader that tells how far it is, many times a second, and keeps each file within so many bytes. */
    public FrameReader(TableFormat format, Consumer<String> progress, long memory) {
        this.format = format;
        this.progress = progress;
        this.memory = memory;
        this.ignored = new IgnoredColumns(format.ignored());
    }

    public TableFormat format() {
        return format;
    }

    public Frame read(TableInput input, ReadingPurpose purpose) throws IOException {
        Source source = new Source(input.name(), purpose.role());
        if (input instanceof TableInput.FromStream given) {
            return read(input, given.stream(), () -> 1, purpose, source);
        }
        TableInput.FromFile named = (TableInput.FromFile) input;
        if (Files.isDirectory(named.file())) {
            throw source.error("this is a folder, not a file");
        }
        long size = Files.size(named.file());
        // Unlike the stream of Files.newInputStream, this one never seeks, which a pipe would refuse.
        try (FileInputStream in = new FileInputStream(named.file().toFile())) {
            return read(input, in, () -> size > 0 ? (double) in.getChannel().position() / size : 1, purpose, source);
        }
    }

    /** Returns the names that --ignore has taken out of the files read so far. */
    public List<String> ignoredNames() {
        return ignored.leftOut();
    }

    /** Refuses a name under --ignore that none of the files read so far had. */
    public void requireIgnoredFound(String files) {
        ignored.requireFound(files);
    }

    private Frame read(TableInput input, InputStream in, ShareRead share, ReadingPurpose purpose, Source source)
            throws IOException {
        TableFormat own = purpose.role() == Source.Role.JOINED ? withoutLayout(format) : format;
        try (Lines lines = Lines.open(input, in, own, memory, source)) {
            Header header = HeaderSearch.find(lines, own, purpose, source);
            if (header.equals(Header.NONE)) {
                // The first lines may have stopped at a fault, which this reports.
                for (int i = 0; i < MOST_EMPTY_LINES && lines.all().hasNext(); i++) {
                    lines.all().next();
                }
                throw source.error("there is no table in it");
            }
            DecimalMark decimalMark = new DecimalMark(format.decimalMark(), source);
            Texts texts = new Texts();
            int keyColumn = keyColumn(header, purpose);
            int[] columns = header.columnsWithout(ignored.among(header.names()), purpose, source);
            RowParser parser =
                    new RowParser(header, lines.isWorkbook(), columns, keyColumn, decimalMark, texts, source);
            // A workbook is read where it lies, so the position in the stream tells nothing.
            List<Row> rows = rows(lines, header, parser, texts, lines.isWorkbook() ? () -> 1 : share, source);
            String keyName = keyColumn == RowParser.NO_KEY ? "" : header.names().get(keyColumn);
            Frame frame = new Frame(new Frame.Origin(source, header, purpose, texts, keyName), parser.names(), rows);
            Frame tidy = tidied(frame, decimalMark);
            decimalMark.requireCertain(lines.separator());
            return tidy;
        }
    }

    private static TableFormat withoutLayout(TableFormat format) {
        return new TableFormat(
                format.encoding(), null, format.decimalMark(), null, line -> false, format.ignored(), format.missing());
    }

    private static int keyColumn(Header header, ReadingPurpose purpose) {
        if (purpose.transposed()) {
            return 0;
        }
        return purpose.keyed()
                ? purpose.keyNames().stream()
                        .filter(name -> !name.isEmpty())
                        .flatMapToInt(name -> NameSearch.find(name, header.names()).stream())
                        .findFirst()
                        .orElse(0)
                : RowParser.NO_KEY;
    }

    private List<Row> rows(Lines lines, Header header, RowParser parser, Texts texts, ShareRead share, Source source)
            throws IOException {
        MemoryLimit limit = new MemoryLimit(memory, share);
        List<Row> rows = new ArrayList<>();
        Omissions comments = new Omissions();
        boolean indexed = false;
        long cellsSinceNews = 0;
        while (lines.all().hasNext()) {
            Line line = lines.all().next();
            if (line.number() > header.line() && !line.isBlank() && !parser.isComment(line)) {
                long textBytes = texts.bytes();
                Row row = parser.parse(line);
                long ownBytes = BYTES_A_ROW
                        + (long) Double.BYTES * row.cells().length
                        + 2L * row.name().length();
                limit.admit(ownBytes + texts.bytes() - textBytes, line.number(), source);
                rows.add(row);
                indexed |= header.startsWithIndex()
                        && !line.isEmpty(0)
                        && row.name().isEmpty();
            } else if (line.number() - rows.size() > MOST_EMPTY_LINES) {
                throw source.error(line.number(), "the file is over the limit of " + MOST_EMPTY_LINES + " empty lines");
            } else if (line.number() > header.line() && !line.isBlank()) {
                comments.add(line.number());
            }
            cellsSinceNews += line.size();
            if (cellsSinceNews > CELLS_BETWEEN_NEWS) {
                cellsSinceNews = 0;
                progress.accept(news(source, line, share.get()));
            }
        }
        if (rows.isEmpty()) {
            throw source.error("there are no rows of numbers under the header on line " + header.line());
        }
        if (indexed) {
            source.notice(header.indexNotice());
        }
        comments.report(source, "line", "of comment", "line");
        return rows;
    }

    private static String news(Source source, Line line, double share) {
        return String.format(Locale.ROOT, "reading line %,d", line.number())
                + (share < 1 ? " (" + (int) (100 * share) + "%)" : "") + " of " + source.name();
    }

    private Frame tidied(Frame read, DecimalMark decimalMark) {
        Frame frame = read;
        if (frame.purpose().transposed()) {
            frame = Transposition.withoutAnnotations(frame);
            frame = Transposition.of(withoutTotals(frame), ignored);
        }
        frame = IndexColumns.leftOut(frame);
        return withoutTotals(Amounts.read(frame, decimalMark));
    }

    private Frame withoutTotals(Frame frame) {
        Frame data = format.keepsTotals() || frame.source().role() == Source.Role.COEFFICIENTS
                ? frame
                : SummaryRows.leftOut(frame);
        for (Row row : data.rows()) {
            if (row.shapeFault() != null) {
                throw row.shapeFault();
            }
        }
        return data;
    }
}
