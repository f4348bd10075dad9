package org.proxlab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proxlab.io.OutputFile;
import org.proxlab.report.Html;
import org.proxlab.report.HtmlPage;
import org.proxlab.report.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has: {@code --json}, {@code --seed}, {@code --report}, {@code --help} and a terminal. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpAutoWidth = false,
        usageHelpWidth = 100,
        preprocessor = LimitPreprocessor.class)
abstract class BaseCommand implements Callable<Integer> {
    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 90,
            description = "Also write the result as one offline page.")
    private @Nullable Path report;

    @Option(names = "--json", order = 91, description = "Print one JSON object instead of text.")
    private boolean json;

    @Option(names = "--seed", paramLabel = "S", order = 92, description = "Seed of all random choices (default 1).")
    private long seed = 1;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 93,
            description = "Show this help.")
    @SuppressWarnings("UnusedVariable") // picocli reads it.
    private boolean help;

    @Spec
    private CommandSpec spec;

    private final Set<Path> kept = new HashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Does the command's work, and returns its {@link ExitCode}. Bad input is an IllegalArgumentException. */
    abstract int run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        List<Path> outputs = outputs();
        for (int i = 0; i < outputs.size(); i++) {
            OutputFile.requireWritable(outputs.get(i));
            for (Path earlier : outputs.subList(0, i)) {
                if (OutputFile.same(earlier, outputs.get(i))) {
                    throw new IllegalArgumentException("two outputs both name " + earlier);
                }
            }
        }
        Runnable stopTimer = progress().startTimer();
        try {
            return run();
        } finally {
            stopTimer.run();
        }
    }

    /** Returns the files that the command was asked to write. */
    List<Path> outputs() {
        return report == null ? new ArrayList<>() : new ArrayList<>(List.of(report));
    }

    /** Refuses to go on if an output would replace this input. */
    final void protect(Path input) throws IOException {
        for (Path output : outputs()) {
            if (OutputFile.same(input, output)) {
                throw new IllegalArgumentException("will not write " + output + " over the input " + input);
            }
        }
    }

    final long seed() {
        return seed;
    }

    final boolean wantsJson() {
        return json;
    }

    final boolean wantsReport() {
        return report != null;
    }

    final Terminal terminal() {
        return main().terminal();
    }

    final Progress progress() {
        return main().progress();
    }

    /** Returns standard output, with any progress line out of the way. */
    final PrintWriter out() {
        progress().clear();
        return terminal().out();
    }

    /** Tells the user something on standard error. */
    final void note(String message) {
        progress().clear();
        terminal().err().println("note: " + message);
    }

    /** Warns on standard error, and in the JSON and the report if they are still to come. A repeat is dropped. */
    final void warn(String message) {
        if (warnings.add(message)) {
            progress().clear();
            terminal().err().println("warning: " + message);
        }
    }

    /** Prints the command's JSON object, adding the warnings and the seed. */
    final void print(Json object) throws IOException {
        object.withWarnings(warnings).put("seed", seed).print(out());
    }

    /** Writes the page, if one was asked for, with the command line and the seed at its foot. */
    final void writeReport(Supplier<HtmlPage> content) throws IOException {
        if (report != null) {
            out().flush();
            progress().stage("drawing the report");
            HtmlPage page = content.get()
                    .heading("To reproduce")
                    .code(main().invocation())
                    .add(Html.tag("p", Main.version() + ", seed " + seed).styled("muted"));
            warnings.forEach(page::warning);
            write(report, page.render());
        }
    }

    /** Leaves an output as it is, with a warning, if an earlier file stands there. */
    final void keepEarlier(Path file, String reason) throws IOException {
        if (Files.isRegularFile(file) && Files.size(file) > 0 && kept.add(file)) {
            warn(file + " was left as it was, since " + reason + "; remove it or give another name");
        }
    }

    final boolean isKept(Path file) {
        return kept.contains(file);
    }

    final void write(Path file, String text) throws IOException {
        if (isKept(file)) {
            return;
        }
        out().flush();
        progress().stage("writing " + file);
        OutputFile.write(file, text);
        note("wrote " + file);
    }

    private Main main() {
        return (Main) spec.root().userObject();
    }
}
