package org.proxlab.cli;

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
        if (error.getCause() instanceof TypeConversionException && error.getArgSpec() instanceof OptionSpec option) {
            return option.longestName() + " must be " + expected(option.auxiliaryTypes()[0]) + ", but is "
                    + Names.quoted(String.valueOf(error.getValue()));
        }
        String message = Names.printable(String.valueOf(error.getMessage()).replaceFirst("^Error: ", ""));
        if (error instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            return message + "; did you mean " + unmatched.getSuggestions().get(0) + "?";
        }
        return message + " (see '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help')";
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
