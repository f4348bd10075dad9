package org.proxlab.laws;

import static org.proxlab.laws.CallLaws.INPUT_UNTOUCHED;
import static org.proxlab.laws.CallLaws.OVERWRITES_OUTPUT;
import static org.proxlab.laws.CallLaws.STATELESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.proxlab.functions.ProxFunction;
import org.proxlab.laws.Input.Effort;
import org.proxlab.linear.Vectors;

/** The laws of good manners for a prox function. Only they call it directly, as they must see what it does to arrays. */
final class ProxManners implements CallLaws.Target {
    static final String IN_PLACE = "in-place";

    private final ProxFunction g;
    private final Optional<Supplier<? extends ProxFunction>> fresh;
    private final Watchdog watchdog;
    private final Bench bench;
    private final Operator operator;
    private final CallLaws calls;

    ProxManners(ProxFunction g, Optional<Supplier<? extends ProxFunction>> fresh, Watchdog watchdog, Bench bench) {
        this.g = g;
        this.fresh = fresh;
        this.watchdog = watchdog;
        this.bench = bench;
        operator = bench.operator();
        calls = new CallLaws(operator.routine(), this, watchdog, bench.options());
    }

    Verdict finite(Input input) {
        return calls.finite(input);
    }

    List<Law> laws() {
        boolean noOut = !bench.options().inPlace();
        return List.of(
                new Law(INPUT_UNTOUCHED, "calls leave x as it was", this::inputUntouched)
                        .onlyOn(input -> sampled(input, 2)),
                new Law(STATELESS, "answers do not depend on earlier calls", this::stateless)
                        .onlyOn(input -> sampled(input, 6)),
                new Law(OVERWRITES_OUTPUT, "what out held before does not matter", calls::overwritesOutput)
                        .skippedIf(noOut, "prox takes no out array")
                        .explainedBy(STATELESS),
                new Law(IN_PLACE, "out may be x itself", calls::inPlace)
                        .skippedIf(noOut, "prox takes no out array")
                        .explainedBy(STATELESS, OVERWRITES_OUTPUT));
    }

    /** Laws that spend calls of their own on faults that few inputs hide look at one input in so many. */
    private static boolean sampled(Input input, int oneIn) {
        return !input.isQuick() || input.random("sample").nextInt(oneIn) == 0;
    }

    private Verdict inputUntouched(Input input) {
        Verdict byValue = calls.untouched(
                Routine.VALUE,
                input,
                handed -> watchdog.call(Routine.VALUE, input, () -> new double[] {g.value(handed.x())}));
        return Verdict.worst(Stream.of(calls.inputUntouched(input), byValue));
    }

    private Verdict stateless(Input input) {
        List<Verdict> verdicts = new ArrayList<>(List.of(calls.stateless(input)));
        operator.peek(input.x(), input.mu()).ifPresent(p -> {
            if (bench.options().inPlace()) {
                verdicts.add(calls.same(input, p, inARun(input), "by itself", "in the second call to its forRun copy"));
            }
            if (input.effort() == Effort.UTMOST && fresh.isPresent()) {
                Answer first = ask(fresh.get(), input);
                verdicts.add(calls.same(input, p, first, "after other calls", "as the first call to a fresh copy"));
            }
        });
        return Verdict.worst(verdicts.stream());
    }

    private Answer inARun(Input input) {
        Input other = bench.shorterStep(bench.neighbours(input).get(0));
        Input earlier = operator.peek(other.x(), other.mu()).isPresent() ? other : input;
        Supplier<ProxFunction> used = () -> {
            ProxFunction run = g.forRun(input.x().length);
            run.prox(earlier.x().clone(), earlier.mu());
            return run;
        };
        return ask(used, input);
    }

    private Answer ask(Supplier<? extends ProxFunction> copy, Input input) {
        return watchdog.call(
                operator.routine(), input, () -> copy.get().prox(input.x().clone(), input.mu()));
    }

    @Override
    public double[] call(Input input) {
        return g.prox(input.x(), input.mu());
    }

    @Override
    public void write(Input input, double[] out) {
        g.prox(input.x(), input.mu(), out);
    }

    @Override
    public Answer answer(Input input) {
        return operator.answer(input.x(), input.mu());
    }

    @Override
    public Input another(Input input) {
        return input.random("another").nextBoolean() ? bench.shorterStep(input) : CallLaws.Target.super.another(input);
    }

    /** Without convexity there may be several minimisers, and a tie may be broken at random. */
    @Override
    public boolean agree(Input input, double[] first, double[] second) {
        return Vectors.distance(first, second) <= 2 * bench.accuracy().error(input.x(), input.mu(), first)
                || bench.probe(input)
                        .filter(probe -> probe.convexity() == 0)
                        .filter(probe -> probe.isTiedWith(first) && probe.isTiedWith(second))
                        .isPresent();
    }
}
