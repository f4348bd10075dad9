package org.proxlab.prepare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.proxlab.io.Names;
import org.proxlab.io.internal.MemoryLimit;
import org.proxlab.io.internal.NameSearch;
import org.proxlab.io.internal.Source.Role;
import org.proxlab.io.internal.TableInput;
import org.proxlab.io.internal.frame.Column;
import org.proxlab.io.internal.frame.Frame;
import org.proxlab.io.internal.frame.FrameReader;
import org.proxlab.io.internal.frame.MissingValues;
import org.proxlab.io.internal.frame.ReadingPurpose;

/** The columns of all the files side by side, with one observation a row. */
final class JoinedTable {
    private final DataFiles files;
    private final List<String> ignored;
    private final List<Frame> frames;
    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final List<String> names;

    private JoinedTable(DataFiles files, List<String> ignored, List<Frame> frames) {
        this.ignored = ignored;
        this.files = files;
        this.frames = frames;
        frames.stream().flatMap(frame -> frame.columns().stream()).forEach(this::add);
        this.names = List.copyOf(columns.keySet());
    }

    /**
     * Reads and joins the files.
     *
     * @param needed the columns that the caller cannot do without
     * @param asText those whose cells are labels, even if they look like amounts
     * @param keyed whether the caller wants the names of the rows, which a join always does
     */
    static JoinedTable read(DataFiles files, Set<String> needed, Set<String> asText, boolean keyed) throws IOException {
        FrameReader reader = new FrameReader(files.format(), files.progress(), MemoryLimit.BYTES);
        // The joined files go first, since they say which column of the main file names the samples.
        List<Frame> joined = new ArrayList<>();
        for (TableInput input : files.joined()) {
            joined.add(reader.read(input, new ReadingPurpose(Role.JOINED, false, true, List.of(), needed, asText)));
        }
        List<String> keyNames = joined.stream().map(Frame::keyName).toList();
        Frame main = reader.read(
                files.main(),
                new ReadingPurpose(
                        Role.MAIN, files.isTransposed(), keyed || !joined.isEmpty(), keyNames, needed, asText));
        reader.requireIgnoredFound(description(files));
        JoinedTable table = new JoinedTable(
                files,
                reader.ignoredNames(),
                joined.isEmpty()
                        ? List.of(main)
                        : Join.of(main, joined, files.format().missing()));
        table.giveNotices();
        return table;
    }

    private static String description(DataFiles files) {
        String joined = files.joined().stream().map(TableInput::name).collect(Collectors.joining(" and "));
        return Names.printable(files.main().name() + (joined.isEmpty() ? "" : " joined with " + joined));
    }

    private void add(Column column) {
        Column earlier = columns.put(column.name(), column);
        if (earlier != null) {
            throw new IllegalArgumentException(
                    earlier.source().name() + " and " + column.source().name()
                            + " both have a column " + Names.quoted(column.name())
                            + "; rename or remove it in one of them");
        }
    }

    /** Returns what messages call the files together. */
    String description() {
        return description(files);
    }

    Frame main() {
        return frames.get(0);
    }

    int size() {
        return main().size();
    }

    List<String> names() {
        return names;
    }

    List<Column> columns() {
        return List.copyOf(columns.values());
    }

    /** Returns a column by its name as spelt, or else in any letter case. */
    Optional<Column> find(String name) {
        return Optional.ofNullable(columns.get(name))
                .or(() -> NameSearch.find(name, names).stream()
                        .mapToObj(position -> columns.get(names.get(position)))
                        .findFirst());
    }

    Column column(String name) {
        return find(name)
                .orElseThrow(() -> new IllegalArgumentException(description() + " has no column " + Names.quoted(name)
                        + "; " + cause(name).orElseGet(() -> NameSearch.suggestion(name, names))));
    }

    /** Returns why a column is not there, if an option is the cause. */
    Optional<String> cause(String absent) {
        if (NameSearch.find(absent, ignored).isPresent()) {
            return Optional.of("it is needed, so take it out of --ignore");
        }
        if (files.isTransposed() && main().rowNames().contains(absent)) {
            return Optional.of(Names.quoted(absent) + " is in the header, so leave out --transpose");
        }
        if (!files.isTransposed() && main().firstColumnHas(absent)) {
            return Optional.of(Names.quoted(absent) + " is in the first column, so give --transpose");
        }
        boolean isKey = !files.joined().isEmpty()
                && frames.stream().anyMatch(frame -> frame.keyName().equals(absent));
        return isKey ? Optional.of("that column names the samples for --join") : Optional.empty();
    }

    /** Returns the positions of the rows that have a value in each of these columns, or refuses the others. */
    int[] completeRows(List<Column> used, Predicate<Column> isText) {
        return MissingValues.completeRows(used, isText, files.format().missing());
    }

    JoinedTable rowsAt(int[] positions) {
        return positions.length == size()
                ? this
                : new JoinedTable(
                        files,
                        ignored,
                        frames.stream().map(frame -> frame.rowsAt(positions)).toList());
    }

    void giveNotices() {
        frames.forEach(frame -> frame.source().giveNotices(files.notices(), files.remarks()));
    }
}
