package org.proxlab.laws.internal.statements;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.quantities.Sides;
import org.proxlab.laws.internal.statements.LawVerdict.Breach;

/**
 * A demand that is judged one input at a time.
 *
 * @param causes the laws whose failure would explain a failure of this one, the deepest first
 */
public record Law(String name, String statement, Function<Input, LawVerdict> judge, List<String> causes) {
    static final String FINITE = "finite";
    static final String IN_DOMAIN = "in-domain";
    static final String MINIMISES = "minimises";
    static final String RESOLVENT = "resolvent";
    static final String MODULUS = "declared-modulus";
    static final String STATELESS = "stateless";

    Law(String name, String statement, Function<Input, LawVerdict> judge) {
        this(name, statement, judge, List.of());
    }

    /** Returns the law that all these inequalities hold. */
    static Law of(String name, String statement, Function<Input, Stream<Sides>> sides) {
        return new Law(
                name, statement, input -> LawVerdict.worst(sides.apply(input).map(LawVerdict::of)));
    }

    Law explainedBy(String... laws) {
        return new Law(name, statement, judge, List.of(laws));
    }

    /** Adds a cause right after {@code stateless}, if that is among the causes. */
    Law alsoExplainedBy(String law) {
        return causes.contains(STATELESS)
                ? new Law(
                        name,
                        statement,
                        judge,
                        Stream.concat(Stream.of(STATELESS, law), causes.stream())
                                .distinct()
                                .toList())
                : this;
    }

    Law skippedIf(boolean condition, String reason) {
        return condition ? new Law(name, reason, input -> LawVerdict.UNJUDGED, causes) : this;
    }

    Law onlyOn(Predicate<Input> applies) {
        return new Law(
                name, statement, input -> applies.test(input) ? judge.apply(input) : LawVerdict.UNJUDGED, causes);
    }

    /** Spares the calls of a law whose faults show on most inputs. An input under suspicion is always judged. */
    Law onOneInputIn(int count) {
        return onlyOn(input -> !input.isQuick() || input.random(name).nextInt(count) == 0);
    }

    Law onBreach(Function<Breach, LawVerdict> change) {
        return new Law(name, statement, input -> judge.apply(input).ifBreach(change), causes);
    }

    Law ignoringWarnings() {
        return onBreach(breach -> breach.status() == Status.WARNING ? LawVerdict.UNJUDGED : breach);
    }

    /** Adds advice to the message of a breach. */
    Law advising(String advice) {
        return onBreach(breach -> breach.followedBy(advice));
    }
}
