package org.proxlab.laws.internal.statements;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Input.Thoroughness;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.operator.Declarations.Feature;

/** The {@link CallLaws} for a prox, which has a step, a value beside it, and copies. */
record ProxCallLaws(ProxContext context, GuardedOperator operator, CallLaws calls) {
    ProxCallLaws(ProxContext context) {
        this(context, context.operator(), new CallLaws(context.operator(), n -> n, context::areEquallyRight));
    }

    Law finite() {
        return new Law(Law.FINITE, "the answer has the length of x and finite entries", calls::finite);
    }

    List<Law> laws() {
        boolean noOut = !operator.declarations().has(Feature.OUT);
        return List.of(
                new Law(CallLaws.INPUT_UNTOUCHED, "calls leave x as it was", this::inputUntouched),
                new Law(Law.STATELESS, "answers do not depend on earlier calls", this::stateless).onOneInputIn(6),
                new Law(
                                CallLaws.OVERWRITES_OUTPUT,
                                "what out held before does not matter",
                                input -> calls.writesOut(input, false))
                        .skippedIf(noOut, "prox takes no out array")
                        .explainedBy(Law.STATELESS),
                new Law("in-place", "out may be x itself", input -> calls.writesOut(input, true))
                        .skippedIf(noOut, "prox takes no out array")
                        .explainedBy(Law.STATELESS, CallLaws.OVERWRITES_OUTPUT));
    }

    private LawVerdict inputUntouched(Input input) {
        return LawVerdict.worst(Stream.of(
                CallLaws.inputUntouched(operator.routine(), input, operator.answer(input)),
                CallLaws.inputUntouched(Routine.VALUE, input, operator.valueResponse(input.x()))));
    }

    private LawVerdict stateless(Input input) {
        Input other = input.random("another").nextBoolean() ? context.shorterStep(input) : CallLaws.another(input);
        List<LawVerdict> verdicts = new ArrayList<>(List.of(calls.stateless(input, other)));
        Input nearby = context.shorterStep(context.neighbours(input).get(0));
        operator.secondCallOfARun(operator.tryProx(nearby.x(), nearby.mu()).isPresent() ? nearby : input, input)
                .ifPresent(second ->
                        verdicts.add(calls.same(input, "by itself", second, "in the second call to its forRun copy")));
        if (input.thoroughness() == Thoroughness.UTMOST
                && !operator.answer(input).failed()) {
            operator.answerOfAFreshCopy(input)
                    .ifPresent(first -> verdicts.add(
                            calls.same(input, "after other calls", first, "as the first call to a fresh copy")));
        }
        return LawVerdict.worst(verdicts.stream());
    }
}
