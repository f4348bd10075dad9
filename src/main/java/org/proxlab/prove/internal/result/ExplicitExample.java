package org.proxlab.prove.internal.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.prove.internal.checker.Evaluation;
import org.proxlab.prove.internal.checker.Example;
import org.proxlab.prove.internal.model.Implication;

/** An example set out for a reader: both sides, the named points and numbers, and each member of a class. */
public record ExplicitExample(
        int dimension,
        ExactNumber left,
        ExactNumber right,
        Map<String, List<ExactNumber>> points,
        Map<String, ExactNumber> numbers,
        List<ExplicitMember> members) {

    static ExplicitExample of(Implication theorem, Example example) {
        Evaluation at = new Evaluation(example);
        Map<String, List<ExactNumber>> points = new LinkedHashMap<>();
        theorem.unknowns().namedPoints().forEach((point, name) -> points.put(name, ExactNumber.of(at.of(point))));
        Map<String, ExactNumber> numbers = new LinkedHashMap<>();
        theorem.unknowns().numbers().forEach((name, number) -> numbers.put(name, ExactNumber.of(at.of(number))));
        return new ExplicitExample(
                example.dimension(),
                ExactNumber.of(at.left(theorem)),
                ExactNumber.of(at.of(theorem.right())),
                points,
                numbers,
                theorem.unknowns().sampled().stream()
                        .map(member -> ExplicitMember.of(theorem, member, example, at))
                        .toList());
    }

    /** Returns the named points and the numbers that no member's table shows, each as "name = value". */
    public List<String> otherUnknowns() {
        Set<String> shown = members.stream()
                .flatMap(member -> member.rows().stream())
                .map(ExplicitMember.Row::label)
                .collect(Collectors.toSet());
        return Stream.concat(
                        points.entrySet().stream()
                                .filter(point -> !shown.contains(point.getKey()))
                                .map(point -> point.getKey() + " = " + ExactNumber.brief(point.getValue())),
                        numbers.entrySet().stream()
                                .map(number -> number.getKey() + " = "
                                        + number.getValue().brief()))
                .toList();
    }

    /** Returns the example as plain lines, for the message of a failed test. */
    public String text() {
        List<String> lines = new ArrayList<>(otherUnknowns());
        for (ExplicitMember member : members) {
            lines.add(member.definition());
            member.rows()
                    .forEach(row -> lines.add("  "
                            + IntStream.range(0, member.headings().size())
                                    .mapToObj(k -> member.headings().get(k) + " = "
                                            + row.cells().get(k))
                                    .collect(Collectors.joining(", "))));
        }
        return String.join("\n", lines);
    }
}
