package org.proxlab.cli;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import org.proxlab.report.Numbers;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Puts each option's {@link Limit} into its help and its conversion, before a command's arguments are parsed. */
final class LimitPreprocessor implements IParameterPreprocessor {
    @Override
    public boolean preprocess(Stack<String> arguments, CommandSpec command, ArgSpec none, Map<String, Object> info) {
        for (OptionSpec option : List.copyOf(command.options())) {
            of(option).ifPresent(limit -> command.remove(option).addOption(limited(option, limit)));
        }
        return false;
    }

    static Optional<Limit> of(OptionSpec option) {
        return option.userObject() instanceof Field field
                ? Optional.ofNullable(field.getAnnotation(Limit.class))
                : Optional.empty();
    }

    /** Returns words such as "from 1 to 1,000". */
    static String range(Limit limit) {
        return "from " + Numbers.count(limit.min()) + " to " + Numbers.count(limit.max());
    }

    private static OptionSpec limited(OptionSpec option, Limit limit) {
        boolean isLong = option.type() == long.class || option.type() == Long.class;
        return option.toBuilder()
                .description(String.join(" ", option.description()) + " " + option.paramLabel() + " may be "
                        + range(limit) + ".")
                .converters(text -> isLong ? (Number) parse(text, limit) : (Number) Math.toIntExact(parse(text, limit)))
                .build();
    }

    private static long parse(String text, Limit limit) {
        try {
            long value = Long.parseLong(text);
            if (value >= limit.min() && value <= limit.max()) {
                return value;
            }
        } catch (NumberFormatException notWhole) {
            throw new TypeConversionException("not a whole number");
        }
        throw new TypeConversionException("not " + range(limit));
    }
}
