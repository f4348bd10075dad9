package org.proxlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.Constraints;
import org.proxlab.io.Table;
import org.proxlab.io.internal.frame.FrameTable.Dates;
import org.proxlab.linear.Require;
import org.proxlab.report.AuditSummary;
import org.proxlab.report.History;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.solver.Options;
import org.proxlab.solver.Status;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What fit, disperse and dro share: a table in, constraints, a watched solver, and an answer with its certificate. */
abstract class SolvingCommand extends BaseCommand {
    @Option(names = "--sum-to", paramLabel = "V", order = 40, description = "The unknowns sum to V.")
    private @Nullable Double sumTo;

    @Option(
            names = "--constraints",
            paramLabel = "FILE",
            order = 41,
            description = "One constraint a row, under a header of unknowns and optional 'rhs' and 'relation'.")
    private @Nullable Path constraintsFile;

    @Option(names = "--output", paramLabel = "FILE.csv", order = 89, description = "Also write the result as a table.")
    private @Nullable Path output;

    @Mixin
    private SolverOptions solving;

    @Mixin
    private TableOptions tables;

    private final History history = new History();

    @Override
    List<Path> outputs() {
        List<Path> outputs = super.outputs();
        if (output != null) {
            outputs.add(output);
        }
        return outputs;
    }

    /** Reads the command's main table, without the columns of {@code --ignore}. "-" is standard input. */
    final Table readData(Path file, Dates dates) throws IOException {
        return tables.readData(file, dates);
    }

    /** Reads a further table, whose header names unknowns; see {@link Table#rowsOver}. */
    final Table readCoefficients(Path file) throws IOException {
        return tables.readCoefficients(file);
    }

    /** Returns the constraints of {@code --constraints} and {@code --sum-to}. */
    final Constraints constraints(List<String> unknowns) throws IOException {
        Constraints given = constraintsFile == null
                ? Constraints.none(unknowns.size())
                : Constraints.of(readCoefficients(constraintsFile), unknowns);
        return sumTo == null ? given : given.andSumTo(Require.finite("--sum-to", sumTo));
    }

    final TableOptions tables() {
        return tables;
    }

    /** Returns the choice of method and its parameters. */
    final SolverOptions solving() {
        return solving;
    }

    /** Returns the model's defaults under the user's limits, with progress and Ctrl-C. Threads may share them. */
    final Options options(Options defaults) {
        return solving.limit(defaults)
                .withListener(progress())
                .withListener(terminal().interruption());
    }

    /** Returns options whose runs, which must be on one thread at a time, are drawn in the report. */
    final Options plotted(Options options) {
        return wantsReport() ? options.withListener(history) : options;
    }

    /** Prints the answer with its certificate, writes the files that were asked for, and returns the exit code. */
    final int publish(RunSummary run, CommandOutput answer) throws IOException {
        if (!run.converged()) {
            warn(run.outcome());
        }
        if (run.status() == Status.CANCELLED) {
            for (Path file : outputs()) {
                keepEarlier(file, "this run was interrupted");
            }
        }
        if (wantsJson()) {
            Json json = run.json(solving.tolerance());
            answer.addTo(json);
            solving.audit().ifPresent(audit -> json.put("audit", audit.json()));
            print(json);
        } else {
            answer.print(out());
            out().print("\n" + run.text(solving) + "\nseed         " + seed() + "\n");
            solving.audit()
                    .ifPresent(audit -> out().print("\n" + audit.verdict() + "\n"
                            + audit.table().text()));
        }
        if (output != null) {
            write(output, answer.table().csv());
        }
        writeReport(() -> page(run, answer));
        if (!solving.audit().map(AuditSummary::held).orElse(true)) {
            return ExitCode.FAILED;
        }
        return run.converged() ? ExitCode.DONE : ExitCode.STOPPED_SHORT;
    }

    private HtmlPage page(RunSummary run, CommandOutput answer) {
        HtmlPage page = answer.page().heading("Convergence").code(run.text(solving));
        if (!history.isTrivial()) {
            page.chart(history.chart(), "The two residuals of the certificate. Both vanish at a critical point.");
        }
        solving.audit().ifPresent(audit -> page.paragraph(audit.verdict()).table(audit.table()));
        return page;
    }
}
