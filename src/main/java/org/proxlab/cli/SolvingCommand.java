package org.proxlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.Constraints;
import org.proxlab.linear.Require;
import org.proxlab.report.AuditSummary;
import org.proxlab.report.History;
import org.proxlab.report.internal.solving.CertifiedOutput;
import org.proxlab.report.internal.solving.CommandOutput;
import org.proxlab.report.internal.solving.RunSummary;
import org.proxlab.solver.Options;
import org.proxlab.solver.Status;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What fit, disperse and dro share: constraints, a watched solver, and an answer with its certificate. */
abstract class SolvingCommand extends TableCommand {
    @Option(names = "--sum-to", paramLabel = "V", order = 40, description = "The unknowns sum to V.")
    private @Nullable Double sumTo;

    @Option(
            names = "--constraints",
            paramLabel = "FILE",
            order = 41,
            description = "One constraint a row, under a header of unknowns and optional 'rhs' and 'relation'.")
    private @Nullable Path constraintsFile;

    @Mixin
    private SolverOptions solving;

    private final History history = new History();

    /** Returns the constraints of {@code --constraints} and {@code --sum-to}. */
    final Constraints constraints(List<String> unknowns) throws IOException {
        Constraints given = constraintsFile == null
                ? Constraints.none(unknowns.size())
                : Constraints.of(tables().readCoefficients(constraintsFile), unknowns);
        return sumTo == null ? given : given.andSumTo(Require.finite("--sum-to", sumTo));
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
        publish(new CertifiedOutput(
                answer, run, solving.tolerance(), solving.method().isFromPaper(), solving.audit(), history, seed()));
        if (!solving.audit().map(AuditSummary::held).orElse(true)) {
            return ExitCode.FAILED;
        }
        return run.converged() ? ExitCode.DONE : ExitCode.STOPPED_SHORT;
    }
}
