package org.proxlab.laws.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.Finding;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.LawResult;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Input.Effort;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.calls.UnfinishedCall;
import org.proxlab.laws.internal.calls.Watchdog;
import org.proxlab.laws.internal.findings.FindingWriter;
import org.proxlab.laws.internal.findings.Prose;
import org.proxlab.laws.internal.search.LawRecord.Case;
import org.proxlab.laws.internal.statements.Judgement.Breach;
import org.proxlab.laws.internal.statements.LawSet;
import org.proxlab.linear.Vectors;

/** One check: every law on every input, then the search for root causes and their simplest counterexamples. */
public final class CounterexampleSearch {
    /** A pass needs the central law to have been judged on this share of the inputs. */
    private static final double LEAST_JUDGED_SHARE = 0.02;

    private static final int CALLS_TO_SHRINK_A_CAUSE = 12_000;
    private static final int CALLS_TO_SHRINK_THE_REST = 600;
    private static final double[] MULTIPLES = {1, 0.5, 2, 0.2};

    private final CheckOptions options;

    private final Map<String, LawRecord> records = new LinkedHashMap<>();
    private final InputRange range = new InputRange();
    private final List<String> notes = new ArrayList<>();
    private final long start = System.nanoTime();
    private @Nullable LawSet laws;

    private CounterexampleSearch(CheckOptions options) {
        this.options = options;
    }

    /** Checks the laws. They are prepared under the time limit too, as that takes calls of the user's code. */
    public static LawReport run(String name, CheckOptions options, Supplier<LawSet> laws) {
        CounterexampleSearch search = new CounterexampleSearch(options);
        Optional<UnfinishedCall> unfinished = Watchdog.supervise(options.timeLimit(), () -> search.examine(laws.get()));
        return search.report(name, unfinished);
    }

    private void examine(LawSet prepared) {
        laws = prepared;
        prepared.laws().forEach(law -> records.put(law.name(), new LawRecord(law)));

        for (Iterator<Input> inputs = prepared.inputs(); inputs.hasNext(); ) {
            if (range.inputs() > 0 && shareOfTimeSpent() > 1) {
                notes.add("The operator is slow, so the search stopped early; ask for a number of tries to go on.");
                break;
            }
            judge(inputs.next());
            options.progress().accept(range.inputs());
        }
        for (LawRecord record : records.values()) {
            record.best().ifPresent(found -> explain(prepared, record, found));
        }
    }

    private double shareOfTimeSpent() {
        return (System.nanoTime() - start) / 1e6 / options.timeBudget().toMillis();
    }

    private void judge(Input input) {
        range.add(input);
        Deque<Input> suspects = new ArrayDeque<>();
        for (LawRecord record : records.values()) {
            if (record.judge(input) instanceof Breach breach && causeOf(record).isEmpty()) {
                suspects.addAll(breach.suspects());
            }
        }
        for (Input suspect : suspects) {
            records.values().forEach(record -> record.judge(suspect.with(Effort.THOROUGH)));
        }
    }

    /** Shrinks a breach, and asks the laws that could explain it whether the same input breaks them. */
    private void explain(LawSet prepared, LawRecord record, Case found) {
        boolean isCause = record.hasFailed() && causeOf(record).isEmpty();
        long lastCall = prepared.operator().calls() + (isCause ? CALLS_TO_SHRINK_A_CAUSE : CALLS_TO_SHRINK_THE_REST);
        BooleanSupplier mayGoOn = () -> prepared.operator().calls() <= lastCall && shareOfTimeSpent() < 2;
        Case simplest = new Shrinker(record.law(), prepared.lengths(), mayGoOn).shrink(found);
        record.replace(simplest);
        if (isCause) {
            Breach breach = simplest.breach();
            for (String hint : prepared.hints(record.law(), simplest.input(), breach)) {
                breach = breach.followedBy(hint);
            }
            record.replace(new Case(simplest.input(), new Breach(breach.status(), 1, breach.writeUp(), List.of())));
            lookForCause(record, simplest.input());
        }
    }

    /** A wrong answer that rounding would excuse at one input is often plain at a multiple, or at a shorter step. */
    private void lookForCause(LawRecord record, Input input) {
        for (double mu : new double[] {input.mu(), input.mu() / 10}) {
            for (double factor : MULTIPLES) {
                if (causeOf(record).isPresent()) {
                    return;
                }
                // The utmost effort may start a new interpreter, so only the input itself gets it.
                Effort effort = factor == 1 && mu == input.mu() ? Effort.UTMOST : Effort.THOROUGH;
                Input nearby = new Input(Vectors.scaled(factor, input.x()), mu, effort);
                possibleCauses(record).forEach(cause -> cause.judge(nearby));
            }
        }
    }

    private List<LawRecord> possibleCauses(LawRecord record) {
        return record.law().causes().stream()
                .map(records::get)
                .filter(Objects::nonNull)
                .toList();
    }

    private Optional<String> causeOf(LawRecord record) {
        return possibleCauses(record).stream()
                .filter(cause -> record.best().isPresent() && cause.hasFailed())
                .findFirst()
                .map(cause -> causeOf(cause).orElse(cause.law().name()));
    }

    private LawReport report(String name, Optional<UnfinishedCall> unfinished) {
        List<LawResult> results = new ArrayList<>(List.of(responds(unfinished)));
        records.values().forEach(record -> results.add(record.result(causeOf(record), this::writer)));
        if (laws != null) {
            if (results.stream().noneMatch(result -> result.status() == Status.FAILED)) {
                tooLittleJudged(Objects.requireNonNull(records.get(laws.centralLaw())))
                        .ifPresent(results::add);
            }
            notes.add(0, range.toString());
            notes.addAll(laws.notes());
        }
        unfinished.ifPresent(unused -> notes.add("The check ended at the call that did not come back."));
        return new LawReport(name, options.seed(), results, notes);
    }

    private LawResult responds(Optional<UnfinishedCall> unfinished) {
        Optional<Finding> finding = unfinished.map(
                call -> writer(call.input()).about(call.routine(), call.input()).unfinished(call));
        Status status = unfinished
                .map(lost -> laws == null || laws.mustAnswer(lost.input()) ? Status.FAILED : Status.WARNING)
                .orElse(Status.PASSED);
        return new LawResult(
                "responds", "every call comes back in time", status, range.inputs(), finding, Optional.empty());
    }

    private FindingWriter writer(Input input) {
        Routine routine = laws == null ? Routine.PROX : laws.operator().routine();
        return new FindingWriter(options.language(), routine, options.inPlace(), input);
    }

    private Optional<LawResult> tooLittleJudged(LawRecord central) {
        if (central.judged() > LEAST_JUDGED_SHARE * options.tries()) {
            return Optional.empty();
        }
        Finding finding = new Finding(
                "The law '" + central.law().name() + "' could be judged on only " + central.judged() + " of "
                        + Prose.count(options.tries(), "input") + ", which is too few for a pass.",
                Map.of(),
                "");
        return Optional.of(new LawResult(
                "enough-evidence",
                "a fair share of the inputs can be judged",
                Status.FAILED,
                central.judged(),
                Optional.of(finding),
                Optional.empty()));
    }
}
