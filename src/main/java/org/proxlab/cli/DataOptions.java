package org.proxlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.proxlab.io.internal.TableInput;
import org.proxlab.prepare.DataFiles;
import picocli.CommandLine.Option;

/** The options of {@code fit} and {@code predict} that say how their files make one table. */
final class DataOptions {
    @Option(
            names = "--transpose",
            order = 2,
            description = "The file has one sample a column, and names down its first column.")
    private boolean transpose;

    @Option(
            names = "--join",
            paramLabel = "FILE",
            order = 3,
            description = "Add the columns of FILE, matching samples by its first column. May be repeated.")
    private List<Path> joined = List.of();

    DataFiles files(Path main, TableCommand command) throws IOException {
        TableOptions tables = command.tables();
        DataFiles files = tables.input(main) instanceof TableInput.FromStream given
                ? DataFiles.of(given.name(), given.stream())
                : DataFiles.of(main);
        for (Path file : joined) {
            files = tables.input(file) instanceof TableInput.FromStream given
                    ? files.joining(given.name(), given.stream())
                    : files.joining(file);
        }
        return (transpose ? files.transposed() : files)
                .withFormat(tables.format())
                .withNotices(command::warn)
                .withRemarks(command::note)
                .withProgress(tables::showProgress);
    }
}
