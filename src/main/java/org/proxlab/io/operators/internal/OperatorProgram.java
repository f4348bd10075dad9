package org.proxlab.io.operators.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.proxlab.io.Names;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.Language;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.OperatorLostException;
import org.proxlab.laws.internal.family.FamilyReport;
import org.proxlab.laws.internal.family.SingleCheck;
import org.proxlab.laws.internal.operator.OperatorUnderTest;

/**
 * A Python file, an R file or a command, loaded and ready to be checked. It serves either one operator or families.
 * Closing it ends every process that it started.
 */
public final class OperatorProgram implements AutoCloseable {
    /** Importing a large library from a cold disk takes far longer than any call. */
    private static final Duration TIME_TO_LOAD_A_FILE = Duration.ofSeconds(45);

    /** Shorter, because a command that is silent for so long has more likely forgotten to flush. */
    private static final Duration TIME_TO_START_A_COMMAND = Duration.ofSeconds(15);

    private final String name;
    private final CheckOptions options;
    private final Optional<ServerScripts> scripts;
    private final Launcher launcher;
    private final Server first;
    private final List<FamilyListing> families;

    private OperatorProgram(
            String name, Launcher.Settings settings, Optional<ServerScripts> scripts, CheckOptions options) {
        this.name = name;
        this.options = options;
        this.scripts = scripts;
        launcher = new Launcher(settings);
        try {
            first = launcher.start();
            families = first.info().hasFamilies() ? listFamilies() : List.of();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Loads a Python or R file, or throws an {@link IllegalArgumentException} that says why it cannot be. */
    public static OperatorProgram ofFile(Path file, Interpreters interpreters, CheckOptions options)
            throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(file + (Files.exists(file) ? " is not a file" : ": no such file"));
        }
        Language language = Interpreters.languageOf(file);
        List<String> command = new ArrayList<>(interpreters.command(language));
        ServerScripts scripts = new ServerScripts(language);
        command.addAll(List.of(scripts.main().toString(), file.toAbsolutePath().toString()));
        Launcher.Settings settings = new Launcher.Settings(
                file.toString(), command, true, atLeast(TIME_TO_LOAD_A_FILE, options), options.timeLimit());
        String name = Names.printable(String.valueOf(file.getFileName()));
        return new OperatorProgram(name, settings, Optional.of(scripts), options.withLanguage(language));
    }

    /** Starts a shell command that speaks the line protocol, or throws an {@link IllegalArgumentException}. */
    public static OperatorProgram ofCommand(String command, CheckOptions options) {
        String name = CapturedOutput.quote(command);
        Launcher.Settings settings = new Launcher.Settings(
                name,
                Interpreters.shell(command),
                false,
                atLeast(TIME_TO_START_A_COMMAND, options),
                options.timeLimit());
        return new OperatorProgram(name, settings, Optional.empty(), options.withLanguage(Language.PROTOCOL));
    }

    /** Returns what reports call the file or the command. */
    public String name() {
        return name;
    }

    public Language language() {
        return options.language();
    }

    /** Returns the names of the families, which are none if the program serves one operator. */
    public List<String> familyNames() {
        return families.stream().map(FamilyListing::name).toList();
    }

    /** Checks the one operator of a program that has no families. */
    public LawReport checkOperator(FailureCache cache) {
        if (!families.isEmpty()) {
            throw new IllegalArgumentException(name + " holds families, which only the check command can run");
        }
        OperatorUnderTest operator;
        try {
            operator = plainOperator(first);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
        LawReport report = cache.around(past -> new SingleCheck(options, past).of(name, operator));
        return first.printed().notedIn(report, name);
    }

    /** Starts to check the families with these names, and returns their reports in the order of the file. */
    public Iterator<FamilyReport> checkFamilies(
            List<String> names, CheckOptions settings, FailureCache cache, Consumer<FamilyReport> onVerdict) {
        List<FamilyListing> chosen = families.stream()
                .filter(family -> names.contains(family.name()))
                .toList();
        return new FamilyWorkers(launcher, chosen, settings.withLanguage(language()), cache, onVerdict).start(first);
    }

    /** Returns whether the user's code has printed anything, all of which was ignored. */
    public boolean hasPrinted() {
        return launcher.hasAnyPrinted();
    }

    @Override
    public void close() {
        launcher.close();
        scripts.ifPresent(ServerScripts::close);
    }

    private List<FamilyListing> listFamilies() {
        try {
            Reply reply = first.ask("families");
            if (!reply.isOk() || reply.notices().isEmpty()) {
                throw new IllegalArgumentException(reply.isOk() ? "it lists no family" : reply.message());
            }
            return FamilyListing.parse(reply.notices());
        } catch (OperatorLostException e) {
            throw new IllegalArgumentException(
                    "cannot load " + name + ": asked for its families, it " + e.getMessage(), e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("cannot load " + name + ": " + e.getMessage(), e);
        }
    }

    private OperatorUnderTest plainOperator(Server server) {
        return new RemoteOperator(server, OptionalInt.empty(), server.info(), this::restarted);
    }

    private Optional<OperatorUnderTest> restarted() {
        try {
            return Optional.of(plainOperator(launcher.start()));
        } catch (IllegalArgumentException cannotRunTwice) {
            return Optional.empty();
        }
    }

    private static Duration atLeast(Duration least, CheckOptions options) {
        return options.timeLimit().compareTo(least) > 0 ? options.timeLimit() : least;
    }
}
