package org.proxlab.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.proxlab.io.Names;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words picocli's complaints for people who do not think in Java's types. */
final class UsageErrors {
    private UsageErrors() {}

    static String describe(ParameterException error) {
        if (error.getArgSpec() != null
                && error.getValue() != null
                && error.getArgSpec().auxiliaryTypes()[0] == Path.class) {
            try {
                var unused = Path.of(error.getValue());
            } catch (InvalidPathException cause) {
                return unusablePath(cause);
            }
        }
        if (error.getCause() instanceof TypeConversionException && error.getArgSpec() instanceof OptionSpec option) {
            String expected = LimitPreprocessor.of(option)
                    .map(limit -> "a whole number " + LimitPreprocessor.range(limit))
                    .orElseGet(() -> expected(option.auxiliaryTypes()[0]));
            return option.longestName() + " must be " + expected + ", but is "
                    + Names.quoted(String.valueOf(error.getValue()));
        }
        String message = Names.printable(String.valueOf(error.getMessage()).replaceFirst("^Error: ", ""));
        if (error instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            return message + "; did you mean " + unmatched.getSuggestions().get(0) + "?";
        }
        return message + " (see '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help')";
    }

    private static String unusablePath(InvalidPathException error) {
        String name = Names.quoted(error.getInput());
        return error.getReason().contains("unmappable")
                ? "Java cannot open " + name + ": the name is not ASCII, and the locale is not installed or is not"
                        + " UTF-8. Set LC_ALL=C.UTF-8, or run ./proxlab, which does so"
                : name + " is not a valid file name: " + error.getReason();
    }

    private static String expected(Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining(", ", "one of ", ""));
        }
        return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
            case "double" -> "a number such as 0.5 or 1e-6";
            case "int", "integer" -> "a whole number below 2^31";
            case "long" -> "a whole number, written in full";
            default -> "a valid " + type.getSimpleName().toLowerCase(Locale.ROOT);
        };
    }
}
