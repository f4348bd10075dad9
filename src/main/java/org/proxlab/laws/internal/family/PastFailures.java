package org.proxlab.laws.internal.family;

import static org.proxlab.laws.internal.search.CounterexampleSearch.ENOUGH_EVIDENCE;
import static org.proxlab.laws.internal.search.CounterexampleSearch.RESPONDS;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.LawResult;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.internal.calls.ArrayLayout;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Input.Thoroughness;
import org.proxlab.laws.internal.search.CounterexampleSearch;
import org.proxlab.laws.internal.search.OperatorSource;
import org.proxlab.laws.internal.statements.LawSet;

/** The failures of an earlier check, which this one tries first, and its own, for the next. */
public final class PastFailures {
    private final List<PastFailure> earlier;
    private final List<PastFailure> found = new ArrayList<>();

    public PastFailures(List<PastFailure> earlier) {
        this.earlier = earlier;
    }

    public static PastFailures none() {
        return new PastFailures(List.of());
    }

    /** Returns the root causes that the check has found, old or new. */
    public List<PastFailure> found() {
        return List.copyOf(found);
    }

    void add(PastFailure failure) {
        found.add(failure);
    }

    /** Judges each earlier failure on the operator that it belongs to, if that still exists. */
    LawReport replay(String name, CheckOptions options, Function<PastFailure, Optional<OperatorSource>> owners) {
        return CounterexampleSearch.run(
                name,
                options,
                earlier.stream()
                        .<OperatorSource>flatMap(
                                failure -> owners.apply(failure).map(owner -> new Replayed(owner, failure)).stream())
                        .toList());
    }

    /**
     * Runs the usual search, and adds the replayed failures that it missed. So a seed gives the same report with and without
     * past failures, unless they show more.
     */
    static LawReport followedBy(LawReport replayed, Supplier<LawReport> search) {
        if (replayed.law(RESPONDS).status() != Status.PASSED) {
            return replayed;
        }
        LawReport report = search.get();
        Map<String, LawResult> laws = new LinkedHashMap<>();
        report.laws().forEach(law -> laws.put(law.name(), law));
        List<String> notes = new ArrayList<>(report.notes());
        for (LawResult law : replayed.rootCauses()) {
            if (law.status() == Status.FAILED
                    && !law.name().equals(ENOUGH_EVIDENCE)
                    && Optional.ofNullable(laws.get(law.name()))
                            .filter(own -> own.status() == Status.FAILED)
                            .isEmpty()) {
                laws.put(law.name(), law);
                notes.add("The failure of " + law.name()
                        + " is one from an earlier run, which this run's own inputs missed.");
            }
        }
        return new LawReport(report.subject(), report.seed(), List.copyOf(laws.values()), notes, report.gaps());
    }

    /** An operator with one input. It was the simplest member already, so it offers no simpler one. */
    private record Replayed(OperatorSource owner, PastFailure failure) implements OperatorSource {
        @Override
        public Optional<LawSet> prepare() {
            return owner.prepare();
        }

        @Override
        public Iterator<Input> inputs(LawSet laws) {
            return Stream.of(new Input(failure.x(), failure.mu(), Thoroughness.THOROUGH))
                    .filter(input ->
                            input.x().length % laws.operator().layout().stride() == 0 && laws.accepts(input.x().length))
                    .iterator();
        }

        @Override
        public void failedOn(Input input) {
            owner.failedOn(input);
        }

        @Override
        public Optional<Map<String, Object>> parameters() {
            return owner.parameters();
        }

        @Override
        public ArrayLayout layout() {
            return owner.layout();
        }
    }
}
