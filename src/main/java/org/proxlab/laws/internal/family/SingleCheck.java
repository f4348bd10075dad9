package org.proxlab.laws.internal.family;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.proxlab.functions.ProxFunction;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.internal.calls.InProcessOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.findings.Prose;
import org.proxlab.laws.internal.inputs.ProxContext;
import org.proxlab.laws.internal.operator.OperatorUnderTest;
import org.proxlab.laws.internal.search.CounterexampleSearch;
import org.proxlab.laws.internal.search.OperatorSource;
import org.proxlab.laws.internal.statements.LawSet;
import org.proxlab.laws.internal.statements.ProxLawSet;

/** Checks one operator that belongs to no family. */
public record SingleCheck(CheckOptions options, PastFailures past) {
    /** Checks an operator, which the caller closes. */
    public LawReport of(String name, OperatorUnderTest operator) {
        return run(name, () -> operator);
    }

    /** Checks a Java function, given a source of copies that have never been called. */
    public LawReport of(ProxFunction g, Supplier<Optional<ProxFunction>> copies) {
        return run(Prose.nameOf(g), () -> InProcessOperator.of(g, Routine.PROX, options.inPlace(), copies));
    }

    private LawReport run(String name, Supplier<OperatorUnderTest> operator) {
        OperatorSource source = new OperatorSource() {
            @Override
            public Optional<LawSet> prepare() {
                return Optional.of(new ProxLawSet(ProxContext.of(operator.get(), Routine.PROX, options)));
            }

            @Override
            public void failedOn(Input input) {
                past.add(new PastFailure(Map.of(), false, 0, List.of(), input.x(), input.mu()));
            }
        };
        return PastFailures.followedBy(
                past.replay(name, options, failure -> Optional.of(source)),
                () -> CounterexampleSearch.run(name, options, List.of(source)));
    }
}
