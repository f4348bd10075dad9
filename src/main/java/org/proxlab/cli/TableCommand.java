package org.proxlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proxlab.report.Json;
import org.proxlab.report.internal.solving.CommandOutput;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that reads tables, and can write its answer as one. */
abstract class TableCommand extends BaseCommand {
    @Option(names = "--output", paramLabel = "FILE.csv", order = 89, description = "Also write the result as a table.")
    private @Nullable Path output;

    @Mixin
    private TableOptions tables;

    @Override
    List<Path> outputs() {
        List<Path> outputs = super.outputs();
        if (output != null) {
            outputs.add(output);
        }
        return outputs;
    }

    final TableOptions tables() {
        return tables;
    }

    /** Prints the answer, and writes the files that were asked for. */
    final void publish(CommandOutput answer) throws IOException {
        if (wantsJson()) {
            Json json = new Json();
            answer.addTo(json);
            print(json);
        } else {
            out().print(answer.text());
        }
        if (output != null) {
            write(output, answer.table().csv());
        }
        writeReport(answer::page);
    }
}
