package org.proxlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Stack;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.Names;
import org.proxlab.prove.internal.result.Certificates;
import org.proxlab.prove.internal.result.ProverRun;
import org.proxlab.prove.internal.result.Sweep;
import org.proxlab.prove.internal.result.TheoremFile;
import org.proxlab.prove.internal.result.TheoremSelection;
import org.proxlab.report.internal.prove.LatexProof;
import org.proxlab.report.internal.prove.ProofReport;
import org.proxlab.report.internal.prove.ProofSummary;
import org.proxlab.report.internal.prove.TheoremList;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
        name = "prove",
        description = "Proves a bound for all functions of a class, or gives one that breaks it.",
        footer = {
            "",
            "Examples:",
            "  proxlab prove gradient-descent --set N=10 --report proof.html",
            "  proxlab prove my-method.theorem --sweep 50"
        })
final class ProveCommand extends BaseCommand {
    private static final int DEFAULT_DRAWS = 20;

    @Parameters(
            paramLabel = "FILE.theorem|ID_OR_PREFIX",
            description =
                    "A theorem file; or the id of a theorem that ships, the start of ids or sources, or a group such as"
                            + " 'paper' or 'classics-for-all' (default: all groups but the two that end in -for-all).")
    private List<String> selectors = List.of();

    @Option(names = "--list", order = 1, description = "List the theorems without proving them.")
    private boolean list;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 2,
            description =
                    "Replace a parameter; may be repeated. A range such as 1..8 or a list such as 1,1.5,2 gives a table of worst cases.")
    private List<String> settings = List.of();

    @Option(
            names = "--sweep",
            paramLabel = "N",
            arity = "0..1",
            parameterConsumer = OptionalCount.class,
            order = 3,
            description = "Prove N draws (default " + DEFAULT_DRAWS + ") of the parameters that have a range.")
    private @Nullable Integer draws;

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            order = 4,
            description = "Store the proofs with their statements.")
    private @Nullable Path certificate;

    @Option(
            names = "--verify",
            paramLabel = "FILE",
            order = 5,
            description = "Check a stored certificate, without the solver.")
    private @Nullable Path stored;

    @Option(names = "--latex", paramLabel = "FILE", order = 6, description = "Write the proofs as a LaTeX document.")
    private @Nullable Path latex;

    @Option(names = "--strict", order = 7, description = "Exit with 3 on a theorem that is sharp but not proved.")
    private boolean strict;

    @Option(names = "--stream", hidden = true)
    private boolean stream;

    /** Takes the next argument only if it is a number, so that a theorem may follow a bare {@code --sweep}. */
    static final class OptionalCount implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete") // picocli hands over a Stack.
        public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
            String count = !arguments.isEmpty() && arguments.peek().matches("-?[0-9][0-9.e]*")
                    ? arguments.pop()
                    : "" + DEFAULT_DRAWS;
            if (!count.matches("[1-9][0-9]{0,8}") || Integer.parseInt(count) > Sweep.MOST_DRAWS) {
                throw new ParameterException(
                        command.commandLine(), "--sweep takes from 1 to " + Sweep.MOST_DRAWS + " draws, not " + count);
            }
            option.setValue(Integer.valueOf(count));
        }
    }

    @Override
    List<Path> outputs() {
        List<Path> outputs = super.outputs();
        Stream.of(certificate, latex).filter(Objects::nonNull).forEach(outputs::add);
        return outputs;
    }

    @Override
    int run() throws IOException {
        if (stream) {
            ProveRequests.serve(terminal(), seed());
            return ExitCode.DONE;
        }
        if (stored != null) {
            return verify(stored);
        }
        if (list && (!outputs().isEmpty() || draws != null)) {
            throw new IllegalArgumentException(
                    "--list proves nothing, so it takes no --report, --certificate, --latex or --sweep");
        }
        TheoremSelection selection = new TheoremSelection(selectors, settings, list);
        if (selectors.isEmpty() && !list) {
            note("the groups paper-for-all and classics-for-all are proved only when they are named");
        }
        for (Path file : selection.files()) {
            protect(file);
        }
        return list ? list(selection.theorems()) : prove(selection);
    }

    private int list(List<TheoremFile> theorems) throws IOException {
        if (wantsJson()) {
            print(TheoremList.json(theorems));
        } else {
            out().print(TheoremList.text(theorems));
        }
        return ExitCode.DONE;
    }

    private int prove(TheoremSelection selection) throws IOException {
        for (TheoremFile theorem : selection.theorems()) {
            if (draws != null && theorem.parametersToDraw().isEmpty() && !selection.isCollection(theorem)) {
                note(theorem.id() + " has no parameter to draw; give one a range, as in: let N = 5 in 1..8");
            }
        }
        ProverRun run =
                ProverRun.of(selection, draws, seed(), stage -> progress().show(() -> stage));
        if (!outputs().isEmpty()) {
            progress().show(() -> "shortening the proof");
            run = run.withShorterProof();
        }
        return show(run.withStrict(strict));
    }

    private int verify(Path file) throws IOException {
        if (!selectors.isEmpty() || list || !settings.isEmpty() || draws != null || certificate != null) {
            throw new IllegalArgumentException(
                    "--verify checks the statement stored in its file, so it takes no theorem, --list, --set, --sweep or --certificate");
        }
        protect(file);
        return show(ProverRun.verify(file).withStrict(strict));
    }

    private int show(ProverRun run) throws IOException {
        if (wantsJson()) {
            // The text has each warning beside its verdict instead.
            run.warnings().stream().map(Names::printable).forEach(this::warn);
            print(ProofSummary.json(run));
        } else {
            out().print(ProofSummary.text(run));
        }
        writeReport(() -> ProofReport.page(run));
        if (certificate != null) {
            writeProofs(certificate, Certificates.write(run.findings()));
        }
        if (latex != null) {
            writeProofs(latex, LatexProof.document(run.findings()));
        }
        if (run.findings().stream().anyMatch(run::fails)) {
            return ExitCode.FAILED;
        }
        return run.findings().stream().anyMatch(run::fallsShort) ? ExitCode.STOPPED_SHORT : ExitCode.DONE;
    }

    private void writeProofs(Path file, Optional<String> text) throws IOException {
        if (text.isPresent()) {
            write(file, text.get());
        } else {
            note("nothing was proved, so " + file + " was not written");
        }
    }
}
