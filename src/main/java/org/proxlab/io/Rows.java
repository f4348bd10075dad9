package org.proxlab.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gathers the rows under a header, and keeps account of what it leaves out. */
final class Rows {
    private final Header header;
    private final RowParser parser;
    private final MemoryLimit limit;
    private final Source source;
    private final List<double[]> rows = new ArrayList<>();
    private final Omissions comments = new Omissions();
    private final Omissions incomplete = new Omissions();
    private boolean indexed;
    private @Nullable Line last;

    Rows(Header header, RowParser parser, MemoryLimit limit, Source source) {
        this.header = header;
        this.parser = parser;
        this.limit = limit;
        this.source = source;
    }

    /** Takes the file's next line, whatever it is. */
    void offer(Line line) throws IOException {
        if (line.number() <= header.line() || line.isBlank()) {
            return;
        }
        if (parser.isComment(line)) {
            comments.add(line.number());
            return;
        }
        indexed |= header.startsWithIndex() && !line.isEmpty(0);
        Optional<double[]> row = parser.parse(line);
        if (row.isPresent()) {
            limit.admit(row.get(), line.number(), source);
            rows.add(row.get());
            last = line;
        } else {
            incomplete.add(line.number());
        }
    }

    /** Gives the notices, and returns at least one row. */
    double[][] finish() {
        if (last == null) {
            throw incomplete.isEmpty()
                    ? source.error("there are no rows of numbers under the header on line " + header.line())
                    : source.error("every row has a missing value; leave out an empty column with --ignore");
        }
        if (indexed) {
            source.notice("left out the first column, which has no name: an index, as pandas and R write one");
        }
        comments.report(source, "line", "of comment");
        incomplete.report(source, "row", "with missing values");
        long line = last.number();
        last.cells().stream()
                .filter(Cells::isSummaryLabel)
                .findFirst()
                .ifPresent(label -> source.notice("the last row is labelled " + Names.quoted(label)
                        + " but counts as data; to leave it out, give --skip-lines " + line));
        return rows.toArray(double[][]::new);
    }
}
