package org.proxlab.prepare;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.TableFormat;
import org.proxlab.io.internal.TableInput;

/**
 * The files that hold some observations, and how to read them. Each may be text, text in gzip, or an .xlsx workbook.
 * Nothing is read until they are prepared or predicted. Immutable: each method returns a copy.
 */
public final class DataFiles {
    private final List<TableInput> inputs;
    private final boolean transposed;
    private final TableFormat format;
    private final Consumer<String> notices;
    private final @Nullable Consumer<String> remarks;
    private final Consumer<String> progress;

    private DataFiles(
            List<TableInput> inputs,
            boolean transposed,
            TableFormat format,
            Consumer<String> notices,
            @Nullable Consumer<String> remarks,
            Consumer<String> progress) {
        this.inputs = inputs;
        this.transposed = transposed;
        this.format = format;
        this.notices = notices;
        this.remarks = remarks;
        this.progress = progress;
    }

    /** Starts with the main file, which has one observation a row. */
    public static DataFiles of(Path file) {
        return of(new TableInput.FromFile(file));
    }

    /** Starts with a stream, which messages call by this name. It can be read only once, and is left open. */
    public static DataFiles of(String name, InputStream stream) {
        return of(new TableInput.FromStream(name, stream));
    }

    private static DataFiles of(TableInput main) {
        return new DataFiles(List.of(main), false, TableFormat.detected(), System.err::println, null, message -> {});
    }

    /** Says that the main file has one sample a column, and the names of the variables down its first column. */
    public DataFiles transposed() {
        return new DataFiles(inputs, true, format, notices, remarks, progress);
    }

    /** Adds the columns of a file that has one sample a row, matching samples by the names in its first column. */
    public DataFiles joining(Path file) {
        return joining(new TableInput.FromFile(file));
    }

    /** Does the same with a stream, which messages call by this name. */
    public DataFiles joining(String name, InputStream stream) {
        return joining(new TableInput.FromStream(name, stream));
    }

    private DataFiles joining(TableInput further) {
        List<TableInput> all =
                Stream.concat(inputs.stream(), Stream.of(further)).toList();
        return new DataFiles(all, transposed, format, notices, remarks, progress);
    }

    /** Sets the format. Its separator, header, skipped lines and sheet hold for the main file alone. */
    public DataFiles withFormat(TableFormat given) {
        return new DataFiles(inputs, transposed, given, notices, remarks, progress);
    }

    /** Sets who is told of whatever was assumed or left out. At first that is standard error. */
    public DataFiles withNotices(Consumer<String> listener) {
        return new DataFiles(inputs, transposed, format, listener, remarks, progress);
    }

    /** Sets who is told what gives no cause for doubt, such as the levels of a category. At first that is a notice. */
    public DataFiles withRemarks(Consumer<String> listener) {
        return new DataFiles(inputs, transposed, format, notices, listener, progress);
    }

    /** Sets who is told, many times a second, how far the reading of a large file is. */
    public DataFiles withProgress(Consumer<String> listener) {
        return new DataFiles(inputs, transposed, format, notices, remarks, listener);
    }

    TableInput main() {
        return inputs.get(0);
    }

    List<TableInput> joined() {
        return inputs.subList(1, inputs.size());
    }

    boolean isTransposed() {
        return transposed;
    }

    TableFormat format() {
        return format;
    }

    Consumer<String> notices() {
        return notices;
    }

    Consumer<String> remarks() {
        return remarks == null ? notices : remarks;
    }

    Consumer<String> progress() {
        return progress;
    }
}
