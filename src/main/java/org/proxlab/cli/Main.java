package org.proxlab.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.proxlab.io.FileErrors;
import org.proxlab.sets.NotConvergedException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Help;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point: picks a command, runs it, and turns whatever goes wrong into one message and an exit code. */
@Command(
        name = "proxlab",
        mixinStandardHelpOptions = true,
        usageHelpWidth = 100,
        description = "Proximal optimisation whose mathematics checks itself.",
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        footer = {"", "Run 'proxlab COMMAND --help' for a command's options and an example."})
public final class Main {
    private final Terminal terminal;
    private final Progress progress;
    private final List<String> arguments;

    private Main(Terminal terminal, List<String> arguments) {
        this.terminal = terminal;
        this.progress = new Progress(terminal);
        this.arguments = arguments;
    }

    /** Runs a command and exits with its status. */
    public static void main(String[] arguments) {
        Terminal terminal = Terminal.ofProcess();
        terminal.interruption().install(terminal);
        System.exit(run(terminal, arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        int code = new Main(terminal, List.of(arguments)).execute();
        // This flushes too.
        if (terminal.out().checkError()) {
            terminal.err().println("proxlab: standard output could not be written");
            code = ExitCode.BAD_INPUT;
        }
        terminal.err().flush();
        terminal.interruption().finished(code);
        return code;
    }

    static String version() {
        return "proxlab "
                + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    Terminal terminal() {
        return terminal;
    }

    Progress progress() {
        return progress;
    }

    String invocation() {
        return commandLine(arguments);
    }

    /** Returns the command with these arguments, quoted for a POSIX shell. */
    static String commandLine(List<String> arguments) {
        return arguments.stream()
                .map(word -> word.matches("[\\w./:,=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "./proxlab ", ""));
    }

    private int execute() {
        try {
            CommandLine parser = parser();
            ParseResult parsed = parser.parseArgs(arguments.toArray(String[]::new));
            if (!parsed.hasSubcommand() && !parsed.isVersionHelpRequested()) {
                parser.usage(terminal.out(), Help.Ansi.OFF);
                return ExitCode.DONE;
            }
            return new CommandLine.RunLast().execute(parsed);
        } catch (ParameterException e) {
            return refuse(UsageErrors.describe(e));
        } catch (ExecutionException e) {
            return fail(Objects.requireNonNullElse(e.getCause(), e));
        } catch (RuntimeException | Error e) {
            return fail(e);
        }
    }

    private CommandLine parser() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("claims", ClaimsCommand::new);
        commands.put("prove", ProveCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("fit", FitCommand::new);
        commands.put("predict", PredictCommand::new);
        commands.put("disperse", DisperseCommand::new);
        commands.put("dro", DroCommand::new);
        commands.put("experiment", ExperimentCommand::new);
        commands.put("looseness", LoosenessCommand::new);
        // Reading a command's annotations is most of the start-up, so only the one that is named is read.
        if (!arguments.isEmpty() && commands.containsKey(arguments.get(0))) {
            commands.keySet().retainAll(List.of(arguments.get(0)));
        }
        CommandLine parser = new CommandLine(this);
        parser.getCommandSpec().version(version());
        commands.forEach((name, command) -> parser.addSubcommand(name, command.get()));
        return parser.setOut(terminal.out())
                .setErr(terminal.err())
                .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    private int fail(Throwable error) {
        if (error instanceof IllegalArgumentException) {
            return refuse(String.valueOf(error.getMessage()));
        }
        if (error instanceof NotConvergedException) {
            refuse(String.valueOf(error.getMessage()));
            return ExitCode.STOPPED_SHORT;
        }
        if (error instanceof IOException io) {
            return refuse(FileErrors.describe(io));
        }
        if (error instanceof UncheckedIOException && error.getCause() != null) {
            return fail(error.getCause());
        }
        if (error instanceof OutOfMemoryError) {
            return refuse("this problem needs more than Java's "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory; allow more, as in JDK_JAVA_OPTIONS=-Xmx8g");
        }
        refuse("internal error; please report it with this trace");
        error.printStackTrace(terminal.err());
        return ExitCode.INTERNAL_ERROR;
    }

    private int refuse(String message) {
        progress.clear();
        terminal.out().flush();
        terminal.err().println("proxlab: " + message);
        return ExitCode.BAD_INPUT;
    }
}
