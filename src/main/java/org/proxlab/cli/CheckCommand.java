package org.proxlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.Names;
import org.proxlab.io.operators.OperatorCheck;
import org.proxlab.io.operators.internal.Background;
import org.proxlab.io.operators.internal.Interpreters;
import org.proxlab.io.operators.internal.OperatorProgram;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.catalogue.Catalogue;
import org.proxlab.laws.catalogue.Entry;
import org.proxlab.laws.internal.family.FamilyReport;
import org.proxlab.linear.Require;
import org.proxlab.report.CatalogueReport;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.LawReports;
import org.proxlab.report.Numbers;
import org.proxlab.report.internal.check.FamiliesReport;
import org.proxlab.report.internal.check.FamilyOutput;
import org.proxlab.report.internal.check.Findings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        header = "Validates prox operators, and shows the smallest input on which one is wrong.",
        description = {
            "",
            "prox(x, mu) must minimise value(y) + |y - x|^2 / (2 mu). A file needs those two functions, and may",
            "declare rho, lipschitz, dimension and tolerance. Or it defines families of operators, with",
            "@proxlab.family in Python or prox_family in R. This command runs the file's code.",
            ""
        },
        footer = {
            "",
            "Examples:",
            "  proxlab check src/main/resources/samples/huber.py",
            "  proxlab check src/main/resources/samples/penalties.py --only test_mcp",
            "  proxlab check --builtin all"
        })
final class CheckCommand extends BaseCommand {
    /** How long a slow operator is searched, unless the number of tries is given. */
    private static final Duration TIME_BUDGET = Duration.ofSeconds(15);

    /** The same for a family, whose inputs are spread over many operators. */
    private static final Duration FAMILY_TIME_BUDGET = Duration.ofSeconds(60);

    private static final double LONGEST_TIME_LIMIT = Duration.ofDays(365).toSeconds();

    /** How many sets of parameters a built-in operator is checked with. */
    private static final int DRAWS = 3;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A .java, .py or .R file.")
    private @Nullable Path file;

    @Option(
            names = "--exec",
            paramLabel = "COMMAND",
            order = 1,
            description = "Check a program that speaks the line protocol (see docs/protocol.md).")
    private @Nullable String command;

    @Option(
            names = "--builtin",
            paramLabel = "NAME|all",
            order = 2,
            description = "Check an operator of the catalogue, with random parameters.")
    private @Nullable String builtin;

    @Option(
            names = "--only",
            paramLabel = "NAME",
            order = 2,
            description = "Check only this family of the file. May be repeated.")
    private List<String> only = new ArrayList<>();

    @Limit(max = CheckOptions.MOST_TRIES)
    @Option(names = "--tries", paramLabel = "N", order = 3, description = "Number of inputs (default 500).")
    private @Nullable Integer tries;

    @Option(names = "--all-steps", order = 4, description = "Fail on a wrong answer at mu * rho >= 1 too.")
    private boolean allSteps;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            order = 5,
            description = "Relative accuracy of an iterative or float32 prox, in place of the declared one.")
    private double tolerance;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            order = 6,
            description = "How long one call may take (default 5).")
    private @Nullable Double timeLimit;

    @Option(names = "--python", paramLabel = "PATH", order = 7, description = "The Python to run (default python3).")
    private String python = OperatorCheck.DEFAULT_PYTHON;

    @Option(names = "--rscript", paramLabel = "PATH", order = 8, description = "The Rscript to run (default Rscript).")
    private String rscript = Interpreters.DEFAULT.rscript();

    @Option(names = "--laws", order = 9, description = "Also print the table of all laws.")
    private boolean laws;

    /** Prints one JSON object for each family as it ends. Only the pytest plugin in the same wheel reads them. */
    @Option(names = "--stream", hidden = true)
    private boolean stream;

    @Override
    int run() throws IOException {
        if (Stream.of(file, command, builtin).filter(Objects::nonNull).count() != 1) {
            throw new IllegalArgumentException("name one thing to check: a FILE, --exec COMMAND or --builtin NAME");
        }
        if (builtin != null) {
            requireKnownFamilies("--builtin", List.of());
            return "all".equalsIgnoreCase(builtin)
                    ? publishAll(Catalogue.entries())
                    : publish(check(Catalogue.named(builtin)));
        }
        progress().stage("loading");
        if (file == null) {
            return check(OperatorProgram.ofCommand(Objects.requireNonNull(command), options()));
        }
        protect(file);
        if (Interpreters.isJava(file)) {
            requireKnownFamilies(file.toString(), List.of());
            return publish(OperatorCheck.ofFile(file, python, options()));
        }
        return check(OperatorProgram.ofFile(file, new Interpreters(python, rscript), options()));
    }

    private int check(OperatorProgram program) throws IOException {
        try (program) {
            requireKnownFamilies(program.name(), program.familyNames());
            return program.familyNames().isEmpty() ? publish(program.checkOperator()) : checkFamilies(program);
        }
    }

    private void requireKnownFamilies(String source, List<String> families) {
        for (String name : only) {
            if (families.stream().noneMatch(family -> selects(name, family))) {
                throw new IllegalArgumentException("--only " + Names.quoted(name) + " names no family; " + source
                        + " has " + (families.isEmpty() ? "none" : String.join(", ", families)));
            }
        }
    }

    /** The name of a parametrized family stands for all of its cases, such as test_norm[2]. */
    private static boolean selects(String name, String family) {
        return family.equals(name) || family.startsWith(name + "[");
    }

    private int checkFamilies(OperatorProgram program) throws IOException {
        List<String> names = program.familyNames().stream()
                .filter(name -> only.isEmpty() || only.stream().anyMatch(given -> selects(given, name)))
                .toList();
        CheckOptions options = tries == null ? options().withTimeBudget(FAMILY_TIME_BUDGET) : options();
        if (stream) {
            Background.exitWithParent();
        }
        AtomicInteger inputs = new AtomicInteger();
        Iterator<FamilyReport> reports =
                program.checkFamilies(names, options.withProgress(judged -> inputs.incrementAndGet()));
        List<FamilyOutput> outputs = new ArrayList<>();
        for (String name : names) {
            String stage = "family " + (outputs.size() + 1) + " of " + names.size() + ", " + name;
            progress().show(() -> stage + "; " + Numbers.count(inputs.get(), "input") + " so far");
            FamilyOutput output = new FamilyOutput(reports.next(), program.language());
            outputs.add(output);
            if (stream) {
                print(output.forTestRunner());
                out().flush();
            }
        }
        List<String> notes = program.hasPrinted() ? List.of("What the operators printed was ignored.") : List.of();
        FamiliesReport all = new FamiliesReport(program.name(), outputs, notes, seed());
        return stream ? ExitCode.DONE : publish(all.passed(), all::json, () -> all.text(laws), all::page);
    }

    private int publish(LawReport report) throws IOException {
        return publish(
                report.passed(),
                () -> LawReports.addTo(new Json(), report),
                () -> new Findings(report).text(laws),
                () -> LawReports.addTo(new HtmlPage("Check of " + report.subject()), report));
    }

    private int publish(boolean passed, Supplier<Json> json, Supplier<String> text, Supplier<HtmlPage> page)
            throws IOException {
        if (wantsJson()) {
            print(json.get());
        } else {
            out().print(text.get());
        }
        writeReport(page);
        return passed ? ExitCode.DONE : ExitCode.FAILED;
    }

    /** Returns the report of the first draw that fails, or else of the first with the most warnings. */
    private LawReport check(Entry entry) {
        progress().show(() -> "checking " + entry.name());
        List<LawReport> reports = LongStream.range(0, DRAWS)
                .map(k -> seed() + k)
                .mapToObj(draw -> entry.check(draw, options()))
                .toList();
        return reports.stream()
                .filter(report -> !report.passed())
                .findFirst()
                .orElseGet(() -> Collections.max(
                        reports,
                        Comparator.comparingInt(report -> report.warnings().size())));
    }

    private int publishAll(List<Entry> entries) throws IOException {
        Map<String, LawReport> reports = new LinkedHashMap<>();
        List<LawReport> results = entries.parallelStream().map(this::check).toList();
        for (int i = 0; i < entries.size(); i++) {
            reports.put(entries.get(i).name(), results.get(i));
        }
        CatalogueReport all = new CatalogueReport(reports, DRAWS, seed());
        Supplier<String> text = () -> results.stream()
                        .filter(report -> laws)
                        .map(report -> new Findings(report).text(true) + "\n")
                        .collect(Collectors.joining())
                + all.text();
        return publish(all.passed(), all::json, text, all::page);
    }

    private CheckOptions options() {
        CheckOptions options =
                CheckOptions.defaults().withSeed(seed()).withAllSteps(allSteps).withTolerance(tolerance);
        if (timeLimit != null) {
            double seconds = Math.min(Require.positive("--time-limit", timeLimit), LONGEST_TIME_LIMIT);
            options = options.withTimeLimit(Duration.ofMillis((long) Math.ceil(1000 * seconds)));
        }
        if (builtin == null || !builtin.equalsIgnoreCase("all")) {
            options = options.withProgress(judged -> progress().show(() -> Numbers.count(judged, "input") + " tried"));
        }
        return tries == null ? options.withTimeBudget(TIME_BUDGET) : options.withTries(tries);
    }
}
