package org.proxlab.prove.internal.translation;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.syntax.Expression;
import org.proxlab.prove.internal.syntax.Token;

/** Notes the loops and sums that take no value, which is seldom what their author meant. */
final class Counters {
    /** The warning for each sum that has only been empty so far, or nothing once it has run. */
    private final Map<Token, Optional<String>> sums = new LinkedHashMap<>();

    private final Set<Token> warned = new HashSet<>();
    private final Set<String> warnings;

    Counters(Set<String> warnings) {
        this.warnings = warnings;
    }

    /** A range such as 1 to N - 1 is empty for a small N. One that runs backwards, or ends as in N to 1, is a slip. */
    void reached(Expression.Counter counter, boolean sum, Coefficient from, Coefficient span) {
        int steps = span.fraction().add(1).signum();
        Token name = counter.name();
        Supplier<String> warning = () -> "on line " + name.line() + ", " + name.text() + " = " + from + " to "
                + from.add(span) + " is empty, since a counter only goes up; "
                + (sum ? "the sum is 0" : "the loop does nothing");
        if (steps < 0 || (steps == 0 && counter.to() instanceof Expression.Literal)) {
            if (warned.add(name)) {
                warnings.add(warning.get());
            }
        } else if (steps > 0) {
            sums.put(name, Optional.empty());
        } else if (sum) {
            sums.computeIfAbsent(name, first -> Optional.of(warning.get()));
        }
    }

    /** Returns a warning for each sum that was reached and never had a term. */
    List<String> emptySums() {
        return sums.values().stream().flatMap(Optional::stream).toList();
    }
}
