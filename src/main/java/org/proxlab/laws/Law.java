package org.proxlab.laws;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A demand that is judged one input at a time.
 *
 * @param causes the laws whose failure would explain a failure of this one, the deepest first
 */
record Law(String name, String statement, Function<Input, Verdict> judge, List<String> causes) {
    Law(String name, String statement, Function<Input, Verdict> judge) {
        this(name, statement, judge, List.of());
    }

    Law explainedBy(String... laws) {
        return new Law(name, statement, judge, List.of(laws));
    }

    Law skippedIf(boolean condition, String reason) {
        return condition ? new Law(name, reason, input -> Verdict.UNJUDGED, causes) : this;
    }

    Law onlyOn(Predicate<Input> applies) {
        return new Law(name, statement, input -> applies.test(input) ? judge.apply(input) : Verdict.UNJUDGED, causes);
    }
}
