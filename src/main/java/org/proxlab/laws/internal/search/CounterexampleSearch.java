package org.proxlab.laws.internal.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.proxlab.laws.CheckOptions;
import org.proxlab.laws.Finding;
import org.proxlab.laws.LawReport;
import org.proxlab.laws.LawResult;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.internal.calls.GuardedOperator;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.calls.Input.Thoroughness;
import org.proxlab.laws.internal.calls.Routine;
import org.proxlab.laws.internal.calls.UnfinishedCall;
import org.proxlab.laws.internal.calls.Watchdog;
import org.proxlab.laws.internal.findings.FindingWriter;
import org.proxlab.laws.internal.findings.Prose;
import org.proxlab.laws.internal.statements.LawSet;
import org.proxlab.laws.internal.statements.LawVerdict.Breach;
import org.proxlab.linear.Vectors;

/** One check: every law on every input of every operator, then the root causes and their simplest counterexamples. */
public final class CounterexampleSearch {
    public static final String RESPONDS = "responds";
    public static final String ENOUGH_EVIDENCE = "enough-evidence";

    /** A pass needs the central law to have been judged on this share of the inputs. */
    private static final double LEAST_JUDGED_SHARE = 0.02;

    /** Below this share a pass comes with a warning. Long steps alone can take half of the inputs. */
    private static final double USUAL_JUDGED_SHARE = 0.25;

    private static final int CALLS_TO_SHRINK_A_CAUSE = 12_000;
    private static final int CALLS_TO_SHRINK_THE_REST = 600;

    private static final int BUDGETS_TO_COMPILE = 3;
    private static final double[] MULTIPLES = {1, 0.5, 2, 0.2};

    private final CheckOptions options;
    private final Map<String, LawRecord> records = new LinkedHashMap<>();
    private final InputRange range = new InputRange();
    private final List<LawSet> lawSets = new ArrayList<>();
    private final Set<GuardedOperator> operators = new HashSet<>();
    private final long start = System.nanoTime();
    private boolean cutShort;

    /** The operator that is being called, which is the one to blame for a call that does not come back. */
    private OperatorSource active = Optional::empty;

    private CounterexampleSearch(CheckOptions options) {
        this.options = options;
    }

    /** Checks one operator. Its laws are prepared under the time limit too, as that takes calls of the user's code. */
    public static LawReport run(String name, CheckOptions options, Supplier<LawSet> laws) {
        return run(name, options, List.of(() -> Optional.of(laws.get())));
    }

    /** Checks operators that have the same laws, and reports each law once for all of them. */
    public static LawReport run(String name, CheckOptions options, List<OperatorSource> sources) {
        CounterexampleSearch search = new CounterexampleSearch(options);
        return search.report(name, Watchdog.supervise(options.timeLimit(), () -> search.examine(sources)));
    }

    private void examine(List<OperatorSource> sources) {
        for (Iterator<OperatorSource> rest = sources.iterator(); rest.hasNext() && !cutShort; ) {
            prepare(rest.next()).ifPresent(this::examine);
        }
        for (LawRecord record : records.values()) {
            record.best().ifPresent(found -> explain(record, found));
        }
    }

    private Optional<PreparedOperator> prepare(OperatorSource source) {
        active = source;
        Optional<PreparedOperator> prepared = PreparedOperator.of(source);
        prepared.ifPresent(ready -> operators.add(ready.lawSet().operator()));
        return prepared;
    }

    private void examine(PreparedOperator operator) {
        lawSets.add(operator.lawSet());
        operator.laws().forEach((name, law) -> records.putIfAbsent(name, new LawRecord(law)));
        for (Iterator<Input> inputs = operator.source().inputs(operator.lawSet()); inputs.hasNext(); ) {
            cutShort = range.inputs() > 0 && shareOfTimeSpent() > 1;
            if (cutShort) {
                return;
            }
            judge(operator, inputs.next());
            options.progress().accept(range.inputs());
        }
    }

    /** Compiling does not count, up to a limit, so that it cannot cut short the check of a fast operator. */
    private double shareOfTimeSpent() {
        double budget = 1e6 * options.timeBudget().toMillis();
        double compiling =
                operators.stream().mapToDouble(GuardedOperator::compileNanos).sum();
        return (System.nanoTime() - start - Math.min(compiling, BUDGETS_TO_COMPILE * budget)) / budget;
    }

    private void judge(PreparedOperator operator, Input input) {
        range.add(input, operator.source().layout());
        operator.lawSet().prefetch(input);
        Set<Input> suspects = new LinkedHashSet<>();
        for (LawRecord record : records.values()) {
            if (record.judge(operator, input) instanceof Breach breach
                    && causeOf(record).isEmpty()) {
                suspects.addAll(breach.suspects());
            }
        }
        for (Input suspect : suspects) {
            records.values().forEach(record -> record.judge(operator, suspect.with(Thoroughness.THOROUGH)));
        }
    }

    /** Shrinks a counterexample, and asks the laws that could explain it whether the same input breaks them. */
    private void explain(LawRecord record, Counterexample found) {
        if (!record.hasFailed() || causeOf(record).isPresent()) {
            record.replace(withSimplestInput(found, CALLS_TO_SHRINK_THE_REST));
            return;
        }
        Counterexample shrunk = withSimplestInput(found, CALLS_TO_SHRINK_A_CAUSE);
        Counterexample plainer = new MemberShrinker(this::prepare, () -> shareOfTimeSpent() < 2).shrink(shrunk);
        Counterexample simplest =
                plainer.equals(shrunk) ? shrunk : withSimplestInput(plainer, CALLS_TO_SHRINK_A_CAUSE / 2);
        active = simplest.owner().source();
        Breach breach = simplest.breach();
        for (String hint : simplest.owner().lawSet().hints(simplest.law(), simplest.input(), breach)) {
            breach = breach.followedBy(hint);
        }
        record.replace(simplest.with(breach.withClarity(1)));
        lookForCause(record, simplest);
    }

    private Counterexample withSimplestInput(Counterexample found, int calls) {
        active = found.owner().source();
        long lastCall = found.owner().calls() + calls;
        return new Shrinker(found, () -> found.owner().calls() <= lastCall && shareOfTimeSpent() < 2).shrink();
    }

    /** A wrong answer that rounding would excuse at one input is often plain at a multiple, or at a shorter step. */
    private void lookForCause(LawRecord record, Counterexample found) {
        Input input = found.input();
        for (double mu : new double[] {input.mu(), input.mu() / 10}) {
            for (double factor : MULTIPLES) {
                if (causeOf(record).isPresent()) {
                    return;
                }
                // The utmost effort may start a new interpreter, so only the input itself gets it.
                Thoroughness effort = factor == 1 && mu == input.mu() ? Thoroughness.UTMOST : Thoroughness.THOROUGH;
                Input nearby = new Input(Vectors.scaled(factor, input.x()), mu, effort);
                possibleCauses(record).forEach(cause -> cause.judge(found.owner(), nearby));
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
        records.values().forEach(record -> results.add(record.result(causeOf(record), this::finding)));
        records.values().stream()
                .filter(record -> record.hasFailed() && causeOf(record).isEmpty())
                .flatMap(record -> record.best().stream())
                .forEach(found -> found.owner().source().failedOn(found.input()));
        List<String> notes = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        if (cutShort) {
            gaps.add("The operator is slow, so the search stopped early, after " + Prose.count(range.inputs(), "input")
                    + "; ask for a number of tries to go on.");
        }
        if (!lawSets.isEmpty()) {
            if (results.stream().noneMatch(result -> result.status() == Status.FAILED)) {
                LawRecord central =
                        Objects.requireNonNull(records.get(lawSets.get(0).centralLaw()));
                tooLittleJudged(central)
                        .ifPresentOrElse(
                                results::add, () -> littleJudged(central).ifPresent(gaps::add));
            }
            notes.add(range.toString());
            notes.addAll(saidOnce(LawSet::notes));
            gaps.addAll(saidOnce(LawSet::gaps));
        }
        unfinished.ifPresent(unused -> notes.add("The check ended at the call that did not come back."));
        return new LawReport(name, options.seed(), results, notes, gaps);
    }

    /** Remarks that differ only in their numbers say the same thing of different members. */
    private List<String> saidOnce(Function<LawSet, List<String>> remarks) {
        Set<String> said = new HashSet<>();
        return lawSets.stream()
                .flatMap(laws -> remarks.apply(laws).stream())
                .filter(remark -> said.add(remark.replaceAll("[^A-Za-z]|e-", "")))
                .toList();
    }

    private Optional<String> littleJudged(LawRecord central) {
        return central.judged() >= USUAL_JUDGED_SHARE * range.inputs()
                ? Optional.empty()
                : Optional.of("The law '" + central.law().name() + "' could be judged on only " + central.judged()
                        + " of " + Prose.count(range.inputs(), "input") + ".");
    }

    private Finding finding(Counterexample found) {
        Routine routine = found.owner().lawSet().operator().routine();
        return found.breach().writeUp().apply(writer(found.owner().source(), routine, found.input()));
    }

    private FindingWriter writer(OperatorSource source, Routine routine, Input input) {
        return new FindingWriter(options, source.layout(), source.parameters(), routine, input);
    }

    private LawResult responds(Optional<UnfinishedCall> unfinished) {
        Optional<Finding> finding = unfinished.map(
                call -> writer(active, call.routine(), call.input()).calls().unfinished(call));
        Status status = unfinished
                .map(call ->
                        lawSets.isEmpty() || lawSets.get(0).mustAnswer(call.input()) ? Status.FAILED : Status.WARNING)
                .orElse(Status.PASSED);
        return new LawResult(
                RESPONDS, "every call comes back in time", status, range.inputs(), finding, Optional.empty());
    }

    private Optional<LawResult> tooLittleJudged(LawRecord central) {
        int inputs = Math.max(options.tries(), range.inputs());
        if (central.judged() > LEAST_JUDGED_SHARE * inputs) {
            return Optional.empty();
        }
        return Optional.of(notEnoughEvidence(
                central.judged(),
                "The law '" + central.law().name() + "' could be judged on only " + central.judged() + " of "
                        + Prose.count(inputs, "input") + ", which is too few for a pass."));
    }

    /** Returns the failure of a check that could judge too few inputs, for this reason. */
    public static LawResult notEnoughEvidence(int judged, String reason) {
        Optional<Finding> finding = Optional.of(new Finding(reason, Map.of(), ""));
        return new LawResult(
                ENOUGH_EVIDENCE,
                "a fair share of the inputs can be judged",
                Status.FAILED,
                judged,
                finding,
                Optional.empty());
    }
}
