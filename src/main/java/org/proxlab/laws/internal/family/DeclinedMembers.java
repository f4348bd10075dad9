package org.proxlab.laws.internal.family;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.laws.internal.findings.Prose;

/**
 * What a family has declined. A slip in its code raises the same error as a refusal on purpose, so the reader is told of
 * any large part that went unchecked.
 *
 * @param drawn the parameters that the plan drew first, before any were drawn again
 * @param checked the parameters of the members that were checked
 */
record DeclinedMembers(
        List<ParameterRange> ranges, BuiltMembers built, Set<List<Double>> drawn, Set<List<Double>> checked) {
    /** Returns the reason, if the family asked to be skipped and no member was checked. */
    Optional<String> skipReason() {
        return first(codes -> checked.isEmpty() && isSkipped(codes)).map(this::reason);
    }

    /** Quotes the error for the first parameters that were declined. */
    String firstError() {
        return first(codes -> true).map(this::quoted).orElse("");
    }

    List<String> gaps() {
        long declined = drawn.stream().filter(built.declined()::containsKey).count();
        if (2 * declined > drawn.size()) {
            return List.of("The family declined " + declined + " of the " + drawn.size()
                    + " sets of parameters that were drawn for it. " + firstError());
        }
        List<String> options = IntStream.range(0, ranges.size())
                .filter(i -> ranges.get(i).isChoice())
                .boxed()
                .flatMap(this::uncheckedOptions)
                .toList();
        return options.isEmpty()
                ? first(this::isSkipped).map(codes -> "Some members were skipped. " + quoted(codes)).stream()
                        .toList()
                : options;
    }

    private Stream<String> uncheckedOptions(int index) {
        ParameterRange range = ranges.get(index);
        return range.special()
                .boxed()
                .filter(option ->
                        checked.stream().noneMatch(codes -> codes.get(index).equals(option)))
                .flatMap(option -> first(codes -> codes.get(index).equals(option))
                        .map(codes -> "No member with " + range.parameter().name() + " = " + range.value(option)
                                + " was checked. " + quoted(codes))
                        .stream());
    }

    private Optional<List<Double>> first(Predicate<List<Double>> wanted) {
        return built.declined().keySet().stream().filter(wanted).findFirst();
    }

    private boolean isSkipped(List<Double> codes) {
        return Objects.requireNonNull(built.declined().get(codes)).isSkip();
    }

    private String reason(List<Double> codes) {
        return Objects.requireNonNull(built.declined().get(codes)).reason();
    }

    private String quoted(List<Double> codes) {
        return (codes.isEmpty() ? "It" : "With " + Prose.assignments(built.values(codes)) + ", it") + " said: "
                + reason(codes);
    }
}
