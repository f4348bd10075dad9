package org.proxlab.prove.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.syntax.Limits;

/**
 * A hypothesis about all points: that the slack is zero, or not negative.
 *
 * @param variables each with its name
 * @param statement its text, in those names
 */
public record Universal(
        int line, Map<Variable, String> variables, VaryingScalar slack, boolean equality, String statement) {
    public Universal {
        variables.forEach((variable, name) -> {
            if (slack.askedAt(variable).isEmpty()) {
                throw new IllegalArgumentException("no function, operator or map is asked at " + name
                        + ", so there is no" + " point to use this at; state it for the points that you need");
            }
        });
    }

    /** Returns the hypothesis at each choice of points at which its members were asked. */
    public List<Condition> conditions(String key, Unknowns unknowns) {
        List<Variable> order = List.copyOf(variables.keySet());
        List<List<Vector>> points = order.stream()
                .map(variable -> slack.askedAt(variable).stream()
                        .flatMap(member -> member.points().stream())
                        .distinct()
                        .toList())
                .toList();
        double count = points.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        if (count > Limits.MULTIPLIERS) {
            throw new IllegalArgumentException("the hypothesis on line " + line + " would be used more than "
                    + Limits.MULTIPLIERS + " times; take fewer steps");
        }
        List<Condition> conditions = new ArrayList<>();
        for (int choice = 0; choice < count; choice++) {
            Map<Variable, Vector> values = new LinkedHashMap<>();
            List<String> positions = new ArrayList<>();
            int rest = choice;
            for (int v = 0; v < order.size(); v++) {
                int position = rest % points.get(v).size();
                rest /= points.get(v).size();
                values.put(order.get(v), points.get(v).get(position));
                positions.add(String.valueOf(position));
            }
            conditions.add(new Condition(
                    key + "(" + String.join(",", positions) + ")",
                    new Scalar[][] {{new Substitution(values, unknowns).of(slack)}},
                    equality,
                    true,
                    () -> wording(values, unknowns)));
        }
        return conditions;
    }

    private Wording wording(Map<Variable, Vector> values, Unknowns unknowns) {
        Map<String, String> labels = new LinkedHashMap<>();
        values.forEach((variable, point) ->
                labels.put(Objects.requireNonNull(variables.get(variable)), unknowns.label(point)));
        return new Wording(
                "the hypothesis on line " + line + ", at " + String.join(" and ", labels.values()),
                Pattern.compile("[\\p{L}_][\\p{L}\\p{M}0-9_'′]*+(?!\\[)")
                        .matcher(statement)
                        .replaceAll(name -> Matcher.quoteReplacement(
                                Wording.grouped(labels.getOrDefault(name.group(), name.group())))));
    }
}
