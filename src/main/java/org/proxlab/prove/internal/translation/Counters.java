package org.proxlab.prove.internal.translation;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Token;

/** Notes the loops and sums that take no value, which is seldom what their author meant. */
final class Counters {
    private final Map<Token, String> empty = new LinkedHashMap<>();
    private final Set<Token> run = new HashSet<>();
    private final Set<String> warnings;

    Counters(Set<String> warnings) {
        this.warnings = warnings;
    }

    /** A range such as 1 to k - 1 is often empty at first. One that runs backwards, or has plain numbers as ends, is a slip. */
    void reached(Expression.Counter counter, Coefficient from, Coefficient span) {
        int steps = span.fraction().add(1).signum();
        Token name = counter.name();
        if (steps > 0) {
            run.add(name);
        } else if (!empty.containsKey(name) || steps < 0) {
            String warning = empty.computeIfAbsent(
                    name,
                    first -> "on line " + name.line() + ", " + name.text() + " = " + from + " to "
                            + from.add(span)
                            + " is empty, since a counter only goes up; such a sum"
                            + " is 0, and such a loop does nothing");
            if (steps < 0 || Stream.of(counter.from(), counter.to()).allMatch(Expression.Literal.class::isInstance)) {
                warnings.add(warning);
            }
        }
    }

    /** Returns a warning for each counter that was reached and never took a value. */
    List<String> neverRun() {
        return empty.keySet().stream()
                .filter(name -> !run.contains(name))
                .map(empty::get)
                .toList();
    }
}
