package org.proxlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.operators.OperatorCheck;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.catalogue.Catalogue;
import org.proxlab.laws.catalogue.Entry;
import org.proxlab.linear.Require;
import org.proxlab.report.CatalogueReport;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import org.proxlab.report.LawReports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        header = "Validates a prox operator, and shows the smallest input on which it is wrong.",
        description = {
            "",
            "prox(x, mu) must minimise value(y) + |y - x|^2 / (2 mu). A file needs those two functions, and may",
            "declare rho, lipschitz, dimension and tolerance. This command runs the file's code.",
            ""
        },
        footer = {
            "",
            "Examples:",
            "  proxlab check src/main/resources/samples/huber.py",
            "  proxlab check --builtin all"
        })
final class CheckCommand extends BaseCommand {
    /** How long a slow operator is searched, unless the number of tries is given. */
    private static final Duration TIME_BUDGET = Duration.ofSeconds(15);

    /** How many sets of parameters a built-in operator is checked with. */
    private static final int DRAWS = 3;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A .java, .py or .R file.")
    private @Nullable Path file;

    @Option(
            names = "--exec",
            paramLabel = "COMMAND",
            order = 1,
            description = "Check a program that speaks the line protocol (see docs/validating.md).")
    private @Nullable String command;

    @Option(
            names = "--builtin",
            paramLabel = "NAME|all",
            order = 2,
            description = "Check an operator of the catalogue, with random parameters.")
    private @Nullable String builtin;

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

    @Override
    int run() throws IOException {
        if (Stream.of(file, command, builtin).filter(Objects::nonNull).count() != 1) {
            throw new IllegalArgumentException("name one thing to check: a FILE, --exec COMMAND or --builtin NAME");
        }
        if ("all".equalsIgnoreCase(builtin)) {
            return publishAll(Catalogue.entries());
        }
        LawReport report = check();
        if (wantsJson()) {
            print(LawReports.addTo(new Json(), report));
        } else {
            out().print(report);
        }
        writeReport(() -> LawReports.addTo(new HtmlPage("Check of " + report.subject()), report));
        return report.passed() ? ExitCode.DONE : ExitCode.FAILED;
    }

    private LawReport check() throws IOException {
        if (file != null) {
            protect(file);
            return OperatorCheck.ofFile(file, python, options());
        }
        return command != null
                ? OperatorCheck.ofCommand(command, options())
                : check(Catalogue.named(Objects.requireNonNull(builtin)));
    }

    /** Returns the report of the first draw that fails, or else of the first. */
    private LawReport check(Entry entry) {
        progress().show(() -> "checking " + entry.name());
        List<LawReport> reports = LongStream.range(0, DRAWS)
                .map(k -> seed() + k)
                .mapToObj(draw -> entry.check(draw, options()))
                .toList();
        return reports.stream().filter(report -> !report.passed()).findFirst().orElse(reports.get(0));
    }

    private int publishAll(List<Entry> entries) throws IOException {
        Map<String, LawReport> reports = new LinkedHashMap<>();
        List<LawReport> results = entries.parallelStream().map(this::check).toList();
        for (int i = 0; i < entries.size(); i++) {
            reports.put(entries.get(i).name(), results.get(i));
        }
        CatalogueReport all = new CatalogueReport(reports, DRAWS, seed());
        if (wantsJson()) {
            print(all.json());
        } else {
            out().print(all.text());
        }
        writeReport(all::page);
        return all.passed() ? ExitCode.DONE : ExitCode.FAILED;
    }

    private CheckOptions options() {
        CheckOptions options =
                CheckOptions.defaults().withSeed(seed()).withAllSteps(allSteps).withTolerance(tolerance);
        if (timeLimit != null) {
            double millis = 1000 * Require.positive("--time-limit", timeLimit);
            options = options.withTimeLimit(Duration.ofMillis((long) Math.ceil(Math.min(millis, 1e12))));
        }
        return tries == null
                ? options.withTimeBudget(TIME_BUDGET)
                : options.withTries(Require.positive("--tries", tries));
    }
}
