package org.proxlab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.operators.OperatorCheck;
import org.proxlab.io.operators.internal.Background;
import org.proxlab.io.operators.internal.FailureCache;
import org.proxlab.io.operators.internal.FamilySelection;
import org.proxlab.io.operators.internal.Interpreters;
import org.proxlab.io.operators.internal.JavaOperator;
import org.proxlab.io.operators.internal.OperatorProgram;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.catalogue.Catalogue;
import org.proxlab.laws.internal.family.CatalogueCheck;
import org.proxlab.laws.internal.family.FamilyReport;
import org.proxlab.laws.internal.family.FamilyReport.Verdict;
import org.proxlab.linear.Require;
import org.proxlab.report.CatalogueReport;
import org.proxlab.report.Numbers;
import org.proxlab.report.internal.check.CheckOutput;
import org.proxlab.report.internal.check.FamiliesReport;
import org.proxlab.report.internal.check.FamilyOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        header = "Validates prox operators, and shows the smallest input on which one is wrong.",
        description = {
            "",
            "prox(x, mu) must minimise value(y) + |y - x|^2 / (2 mu). A file needs prox and should have value; it",
            "may declare rho, lipschitz, dimension and tolerance. Or it defines families of operators, with",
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

    @Option(
            names = "--cache",
            paramLabel = "FOLDER|none",
            order = 10,
            description = "Where failures are kept, to be tried first on the next run (default .proxlab).")
    private @Nullable String cacheFolder;

    /** Prints one JSON object for each family as it ends, for the pytest plugin and the testthat expectation. */
    @Option(names = "--stream", hidden = true)
    private boolean stream;

    @Override
    int run() throws IOException {
        if (Stream.of(file, command, builtin).filter(Objects::nonNull).count() != 1) {
            throw new IllegalArgumentException("name one thing to check: a FILE, --exec COMMAND or --builtin NAME");
        }
        if (builtin != null) {
            selected("--builtin", List.of());
            return publish(checkBuiltIn(builtin));
        }
        progress().stage("loading");
        if (file == null) {
            String program = Objects.requireNonNull(command);
            return check(
                    OperatorProgram.ofCommand(program, options()),
                    FailureCache.ofCommand(program, Optional.ofNullable(cacheFolder)));
        }
        protect(file);
        FailureCache cache = FailureCache.ofFile(file, Optional.ofNullable(cacheFolder));
        if (Interpreters.isJava(file) && Files.isRegularFile(file)) {
            selected(file.toString(), List.of());
            return publish(CheckOutput.of(JavaOperator.check(file, options(), cache), laws));
        }
        return check(OperatorProgram.ofFile(file, new Interpreters(python, rscript), options()), cache);
    }

    private List<String> selected(String source, List<String> families) {
        return new FamilySelection(only).among(source, families);
    }

    private CheckOutput checkBuiltIn(String name) {
        CatalogueCheck check = new CatalogueCheck(options(), each -> progress().show(() -> "checking " + each));
        return name.equalsIgnoreCase("all")
                ? CheckOutput.of(new CatalogueReport(check.all(), CatalogueCheck.DRAWS, seed()), laws)
                : CheckOutput.of(check.of(Catalogue.named(name)), laws);
    }

    private int check(OperatorProgram program, FailureCache cache) throws IOException {
        try (program) {
            List<String> names = selected(program.name(), program.familyNames());
            if (names.isEmpty()) {
                return publish(CheckOutput.of(program.checkOperator(cache), laws));
            }
            return stream ? streamFamilies(program, names, cache) : checkFamilies(program, names, cache);
        }
    }

    private int streamFamilies(OperatorProgram program, List<String> names, FailureCache cache) throws IOException {
        Background.exitWithParent();
        for (Iterator<FamilyReport> reports = program.checkFamilies(names, familyOptions(), cache, report -> {});
                reports.hasNext(); ) {
            print(new FamilyOutput(reports.next(), program.language()).forTestRunner());
            out().flush();
        }
        return ExitCode.DONE;
    }

    private int checkFamilies(OperatorProgram program, List<String> names, FailureCache cache) throws IOException {
        terminal().interruption().waitForOutput();
        AtomicInteger inputs = new AtomicInteger();
        Iterator<FamilyReport> reports = program.checkFamilies(
                names, familyOptions().withProgress(judged -> inputs.incrementAndGet()), cache, report -> {
                    if (names.size() > 1 && report.verdict() != Verdict.UNFINISHED) {
                        progress().announce(new FamilyOutput(report, program.language()).line());
                    }
                });
        List<FamilyOutput> outputs = new ArrayList<>();
        for (String name : names) {
            String stage = "family " + (outputs.size() + 1) + " of " + names.size() + ", " + name;
            progress().show(() -> stage + "; " + Numbers.count(inputs.get(), "input") + " so far");
            outputs.add(new FamilyOutput(reports.next(), program.language()));
        }
        List<String> notes = program.hasPrinted() ? List.of("What the operators printed was ignored.") : List.of();
        FamiliesReport all = new FamiliesReport(program.name(), outputs, notes, seed());
        if (all.unfinished() > 0) {
            warn("the check was interrupted, with " + all.unfinished() + " of " + names.size()
                    + " families unfinished");
            for (Path output : outputs()) {
                keepEarlier(output, "the check was interrupted");
            }
        }
        int code = publish(CheckOutput.of(all, laws));
        return all.unfinished() == 0 || all.hasFailure() ? code : ExitCode.STOPPED_SHORT;
    }

    private int publish(CheckOutput output) throws IOException {
        if (wantsJson()) {
            print(output.json().get());
        } else {
            out().print(output.text().get());
        }
        writeReport(output.page());
        return output.passed() ? ExitCode.DONE : ExitCode.FAILED;
    }

    private CheckOptions familyOptions() {
        return tries == null ? options().withTimeBudget(FAMILY_TIME_BUDGET) : options();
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
