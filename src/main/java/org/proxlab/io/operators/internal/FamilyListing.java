package org.proxlab.io.operators.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proxlab.io.Names;
import org.proxlab.laws.internal.family.Parameter;

/**
 * One family as a server lists it.
 *
 * @param position its place in the list, by which requests name it
 * @param code an expression for it in the server's language, if its name is not one
 */
record FamilyListing(
        int position, String name, Optional<String> code, List<Parameter> parameters, Optional<String> knownFailure) {
    /** Reads the lines of a reply to {@code families}. */
    static List<FamilyListing> parse(List<ReplyLine> lines) {
        List<FamilyListing> families = new ArrayList<>();
        for (int first = 0, end = 1; first < lines.size(); first = end++) {
            while (end < lines.size() && !lines.get(end).word().equals("family")) {
                end++;
            }
            ReplyLine head = lines.get(first);
            if (!head.word().equals("family") || head.rest().isEmpty()) {
                throw ReplyLine.garbled(head.word() + " " + head.rest(), "family NAME");
            }
            families.add(parseOne(families.size(), Names.printable(head.rest()), lines.subList(first + 1, end)));
        }
        return families;
    }

    private static FamilyListing parseOne(int position, String name, List<ReplyLine> lines) {
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        Map<String, List<ListedValue>> choices = new LinkedHashMap<>();
        Optional<String> knownFailure = Optional.empty();
        Optional<String> code = Optional.empty();
        for (int i = 0; i < lines.size(); i++) {
            ReplyLine line = lines.get(i);
            ReplyLine named = ReplyLine.of(line.rest());
            String parameter = Names.printable(named.word());
            switch (line.word()) {
                case "code" -> code = Optional.of(Names.printable(line.rest()));
                case "known-failure" -> knownFailure = Optional.of(Names.printable(line.rest()));
                case "interval" -> parameters.put(parameter, interval(parameter, named));
                case "range" -> parameters.put(parameter, range(parameter, named));
                case "choice" -> {
                    boolean hasCode =
                            i + 1 < lines.size() && lines.get(i + 1).word().equals("code");
                    List<ListedValue> options = choices.computeIfAbsent(parameter, unused -> new ArrayList<>());
                    options.add(ListedValue.parse(
                            options.size(),
                            named.rest(),
                            hasCode ? lines.get(++i).rest() : ""));
                    // This holds the parameter's place until all of its choices are known.
                    parameters.putIfAbsent(parameter, new Parameter.Choices(parameter, options));
                }
                default -> throw ReplyLine.garbled(line.word() + " " + line.rest(), "a parameter");
            }
        }
        choices.forEach((parameter, options) -> parameters.put(
                parameter,
                new Parameter.Choices(
                        parameter, options.stream().map(ListedValue::asOption).toList())));
        return new FamilyListing(position, name, code, List.copyOf(parameters.values()), knownFailure);
    }

    private static Parameter interval(String name, ReplyLine line) {
        List<String> ends = line.arguments();
        if (ends.size() != 2) {
            throw ReplyLine.garbled(line.rest(), "LOW HIGH");
        }
        return new Parameter.Interval(name, Encoding.number(ends.get(0)), Encoding.number(ends.get(1)));
    }

    private static Parameter range(String name, ReplyLine line) {
        long[] numbers = line.arguments().stream().mapToLong(Encoding::integer).toArray();
        long step = numbers.length == 3 ? numbers[2] : 1;
        if (numbers.length < 2 || numbers.length > 3 || step == 0) {
            throw ReplyLine.garbled(line.rest(), "FIRST LAST [STEP]");
        }
        return new Parameter.Integers(name, numbers[0], step, Math.floorDiv(numbers[1] - numbers[0], step) + 1);
    }
}
