package org.proxlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.Stack;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.Names;
import org.proxlab.prove.ProofVerdict;
import org.proxlab.prove.internal.result.Certificates;
import org.proxlab.prove.internal.result.ProverResult;
import org.proxlab.prove.internal.result.Sweep;
import org.proxlab.prove.internal.result.TheoremFile;
import org.proxlab.report.Json;
import org.proxlab.report.ResultTable;
import org.proxlab.report.internal.prove.ProofReport;
import org.proxlab.report.internal.prove.ProofSummary;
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
            description = "A theorem file; or the id of a theorem that ships, the start of ids or sources, 'paper' or"
                    + " 'classics' (default: all that ship).")
    private List<String> selectors = List.of();

    @Option(names = "--list", order = 1, description = "List the theorems without proving them.")
    private boolean list;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 2,
            description = "Replace a parameter; may be repeated.")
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
        if (certificate != null) {
            outputs.add(certificate);
        }
        return outputs;
    }

    @Override
    int run() throws IOException {
        if (stored != null) {
            return verify(stored);
        }
        if (list && (wantsReport() || certificate != null || draws != null)) {
            throw new IllegalArgumentException(
                    "--list proves nothing, so it takes no --report, --certificate or --sweep");
        }
        ProveSelection selection = new ProveSelection(selectors, settings);
        for (Path file : selection.files()) {
            protect(file);
        }
        return list ? list(selection.theorems()) : prove(selection);
    }

    private int list(List<TheoremFile> theorems) throws IOException {
        ResultTable table = new ResultTable("theorem", "expected", "source");
        List<Json> rows = new ArrayList<>();
        for (TheoremFile theorem : theorems) {
            String expected = theorem.expectedToHold() ? "holds" : "refuted";
            table.row(theorem.id(), expected, theorem.source());
            rows.add(new Json()
                    .put("id", theorem.id())
                    .put("title", theorem.title())
                    .put("source", theorem.source())
                    .put("expected", expected)
                    .put("exact_parameters", theorem.parameters())
                    .put("ranges", theorem.ranges()));
        }
        if (wantsJson()) {
            print(new Json().put("theorems", rows));
        } else {
            out().print(table.text());
        }
        return ExitCode.DONE;
    }

    private int prove(ProveSelection selection) throws IOException {
        List<ProverResult> findings = new ArrayList<>();
        Set<ProverResult> unexpected = new HashSet<>();
        for (TheoremFile theorem : selection.theorems()) {
            for (ProverResult finding : findings(theorem, selection)) {
                findings.add(finding);
                boolean expectedFalse = selection.isCollection(theorem) && !theorem.expectedToHold();
                if (expectedFalse
                        ? finding.verdict() != ProofVerdict.REFUTED
                        : !finding.verdict().holds()) {
                    unexpected.add(finding);
                }
            }
        }
        if (findings.size() == 1 && (wantsReport() || certificate != null)) {
            progress().show(() -> "shortening the proof");
            findings.replaceAll(finding -> unexpected.contains(finding) ? finding : finding.withShorterProof());
        }
        show(findings, unexpected::contains);
        if (certificate != null) {
            Optional<String> text = Certificates.write(findings);
            if (text.isPresent()) {
                write(certificate, text.get());
            } else {
                note("nothing was proved, so " + certificate + " was not written");
            }
        }
        return exitCode(unexpected);
    }

    /** Of a sweep that fails, only the shrunk draw is of interest. */
    private List<ProverResult> findings(TheoremFile theorem, ProveSelection selection) {
        Consumer<String> news = stage -> progress().show(() -> theorem.id() + ": " + stage);
        if (draws == null) {
            return List.of(ProverResult.of(theorem, seed(), news));
        }
        if (!theorem.hasParameterToDraw() && !selection.isCollection(theorem)) {
            note(theorem.id() + " has no parameter to draw; give one a range, as in: let N = 5 in 1..8");
        }
        List<ProverResult> swept = Sweep.of(theorem, draws, seed(), news);
        ProverResult last = swept.get(swept.size() - 1);
        return last.verdict().holds() ? swept : List.of(last);
    }

    private int verify(Path file) throws IOException {
        if (!selectors.isEmpty() || list || !settings.isEmpty() || draws != null || certificate != null) {
            throw new IllegalArgumentException(
                    "--verify checks the statement stored in its file, so it takes no theorem, --list, --set, --sweep or --certificate");
        }
        protect(file);
        List<ProverResult> findings = Certificates.verify(file);
        if (!wantsJson() && findings.size() == 1) {
            findings.get(0)
                    .statement()
                    .lines()
                    .forEach(line -> out().println(Names.printable(line.replace('\t', ' '))));
            out().println();
        }
        Predicate<ProverResult> unexpected = finding -> !finding.verdict().holds();
        show(findings, unexpected);
        return exitCode(findings.stream().filter(unexpected).toList());
    }

    private void show(List<ProverResult> findings, Predicate<ProverResult> unexpected) throws IOException {
        if (wantsJson()) {
            print(new Json()
                    .put(
                            "theorems",
                            findings.stream()
                                    .map(finding -> stored == null
                                            ? ProofSummary.json(finding)
                                            : ProofSummary.json(finding)
                                                    .put("statement", finding.statement())
                                                    .put(
                                                            "valid",
                                                            finding.rejection().isEmpty()))
                                    .toList()));
        } else {
            out().print(ProofSummary.text(findings, unexpected));
        }
        writeReport(() -> ProofReport.page(findings));
    }

    private static int exitCode(Collection<ProverResult> unexpected) {
        if (unexpected.isEmpty()) {
            return ExitCode.DONE;
        }
        boolean onlyUndecided = unexpected.stream()
                .allMatch(finding -> finding.verdict() == ProofVerdict.UNDECIDED
                        && finding.rejection().isEmpty());
        return onlyUndecided ? ExitCode.STOPPED_SHORT : ExitCode.FAILED;
    }
}
