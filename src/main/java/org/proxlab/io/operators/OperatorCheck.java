package org.proxlab.io.operators;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.proxlab.io.Names;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.Language;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.ProxLaws;

/**
 * Checks an operator that lives outside this program. It runs the user's code, with the user's own rights. Code that
 * cannot be loaded is an {@link IllegalArgumentException}; whatever goes wrong later is in the report.
 */
public final class OperatorCheck {
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    /** The interpreter that is used unless another is named. */
    public static final String DEFAULT_PYTHON = WINDOWS ? "python" : "python3";

    private OperatorCheck() {}

    /** Checks a {@code .java}, {@code .py} or {@code .R} file, running Python as the given program. */
    public static LawReport ofFile(Path file, String python, CheckOptions options) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(file + (Files.exists(file) ? " is not a file" : ": no such file"));
        }
        String name = Names.printable(String.valueOf(file.getFileName()));
        Chatter chatter = new Chatter();
        LawReport report = switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "java" -> JavaOperator.check(file, options, chatter);
            case "py" -> {
                List<String> interpreter = List.of(installed(python, "name one with --python"), "-B");
                yield served(file, interpreter, "serve.py", options.withLanguage(Language.PYTHON), chatter);
            }
            case "r" -> {
                List<String> interpreter = List.of(installed("Rscript", "install R"));
                yield served(file, interpreter, "serve.R", options.withLanguage(Language.R), chatter);
            }
            default ->
                throw new IllegalArgumentException(
                        file + " is not a .java, .py or .R file; for another language use --exec");
        };
        return completed(name, report, chatter);
    }

    /** Checks the process that this shell command starts, which must speak the line protocol. */
    public static LawReport ofCommand(String command, CheckOptions options) {
        List<String> shell = WINDOWS ? List.of("cmd", "/c", command) : List.of("/bin/sh", "-c", command);
        String name = Chatter.quote(command);
        Chatter chatter = new Chatter();
        return completed(name, ofProcess(name, shell, options.withLanguage(Language.PROTOCOL), chatter), chatter);
    }

    private static LawReport served(
            Path file, List<String> interpreter, String server, CheckOptions options, Chatter chatter)
            throws IOException {
        // A folder of its own, since Python imports from the folder of its script.
        Path folder = Files.createTempDirectory("proxlab");
        Path script = folder.resolve(server);
        folder.toFile().deleteOnExit();
        script.toFile().deleteOnExit();
        try (InputStream source = Objects.requireNonNull(OperatorCheck.class.getResourceAsStream(server))) {
            Files.copy(source, script, StandardCopyOption.REPLACE_EXISTING);
            List<String> command = new ArrayList<>(interpreter);
            command.addAll(List.of(script.toString(), file.toAbsolutePath().toString()));
            return ofProcess(file.toString(), command, options, chatter);
        } finally {
            Files.deleteIfExists(script);
            Files.deleteIfExists(folder);
        }
    }

    private static LawReport ofProcess(String name, List<String> command, CheckOptions options, Chatter chatter) {
        List<ChildProcess> children = new CopyOnWriteArrayList<>();
        Supplier<RemoteFunction> start = () -> {
            try {
                ChildProcess child = new ChildProcess(command, chatter);
                children.add(child);
                return new RemoteFunction(
                        name, new Conversation(child.replies(), child.requests(), chatter, child::fate));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        try {
            RemoteFunction g = Background.load(name, options.timeLimit(), start::get, chatter::lastWords);
            return ProxLaws.check(
                    g, start, options.withInPlace(false).withTolerance(tolerance(g.tolerance(), options)));
        } finally {
            children.forEach(ChildProcess::close);
        }
    }

    /** Returns the tolerance that the operator declares, unless the options have one of their own. */
    static double tolerance(double declared, CheckOptions options) {
        return options.tolerance() > 0 ? options.tolerance() : declared;
    }

    private static LawReport completed(String name, LawReport report, Chatter chatter) {
        List<String> notes = new ArrayList<>(report.notes());
        chatter.first().ifPresent(line -> notes.add("What the operator printed was ignored. It began: " + line));
        return new LawReport(name, report.seed(), report.laws(), notes);
    }

    private static String installed(String program, String remedy) {
        Stream<String> folders =
                Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator));
        Stream<Path> places = Path.of(program).getParent() != null
                ? Stream.of(Path.of(program))
                : folders.map(folder -> Path.of(folder, program));
        if (!WINDOWS && places.noneMatch(place -> Files.isRegularFile(place) && Files.isExecutable(place))) {
            throw new IllegalArgumentException("cannot find the program " + program + "; " + remedy);
        }
        return program;
    }
}
