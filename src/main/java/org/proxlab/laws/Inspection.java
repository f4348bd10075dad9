package org.proxlab.laws;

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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proxlab.laws.Input.Effort;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.Tally.Case;
import org.proxlab.laws.Verdict.Breach;
import org.proxlab.laws.Watchdog.Loss;
import org.proxlab.linear.Vectors;

/** One check: every law on every input, then the search for root causes and their simplest counterexamples. */
final class Inspection {
    /** A pass needs the central law to have been judged on this share of the inputs. */
    private static final double LEAST_JUDGED_SHARE = 0.02;

    private static final int CALLS_TO_SHRINK_A_CAUSE = 12_000;
    private static final int CALLS_TO_SHRINK_THE_REST = 600;
    private static final double[] MULTIPLES = {1, 0.5, 2, 0.2};

    private final CheckOptions options;
    private final Watchdog watchdog;
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final Extent extent = new Extent();
    private final List<String> notes = new ArrayList<>();
    private final long start = System.nanoTime();
    private @Nullable Subject subject;

    private Inspection(CheckOptions options) {
        this.options = options;
        this.watchdog = new Watchdog(options.timeLimit());
    }

    /** Examines a subject whose calls, those that prepare it included, go through the watchdog. */
    static LawReport run(String name, CheckOptions options, Function<Watchdog, Subject> preparation) {
        Inspection inspection = new Inspection(options);
        Optional<Loss> loss =
                inspection.watchdog.supervise(() -> inspection.examine(preparation.apply(inspection.watchdog)));
        return inspection.report(name, loss);
    }

    private void examine(Subject prepared) {
        subject = prepared;
        prepared.laws().forEach(law -> tallies.put(law.name(), new Tally(law)));

        for (Iterator<Input> inputs = prepared.inputs(); inputs.hasNext(); ) {
            if (extent.inputs() > 0 && shareOfTimeSpent() > 1) {
                notes.add("The operator is slow, so the search stopped early; ask for a number of tries to go on.");
                break;
            }
            judge(inputs.next());
            options.progress().accept(extent.inputs());
        }
        for (Tally tally : tallies.values()) {
            tally.best().ifPresent(found -> explain(prepared, tally, found));
        }
    }

    private double shareOfTimeSpent() {
        return (System.nanoTime() - start) / 1e6 / options.timeBudget().toMillis();
    }

    private void judge(Input input) {
        extent.add(input);
        Deque<Input> suspects = new ArrayDeque<>();
        for (Tally tally : tallies.values()) {
            if (tally.judge(input) instanceof Breach breach && causeOf(tally).isEmpty()) {
                suspects.addAll(breach.suspects());
            }
        }
        for (Input suspect : suspects) {
            tallies.values().forEach(tally -> tally.judge(suspect.with(Effort.THOROUGH)));
        }
    }

    /** Shrinks a breach, and asks the laws that could explain it whether the same input breaks them. */
    private void explain(Subject prepared, Tally tally, Case found) {
        boolean isCause = tally.hasFailed() && causeOf(tally).isEmpty();
        long lastCall = watchdog.calls() + (isCause ? CALLS_TO_SHRINK_A_CAUSE : CALLS_TO_SHRINK_THE_REST);
        BooleanSupplier mayGoOn = () -> watchdog.calls() <= lastCall && shareOfTimeSpent() < 2;
        Case simplest = new Shrinker(tally.law(), prepared.lengths(), mayGoOn).shrink(found);
        tally.replace(simplest);
        if (isCause) {
            Breach breach = simplest.breach();
            Finding finding = prepared.hints(tally.law(), simplest).stream()
                    .reduce(breach.finding(), Finding::followedBy, (first, second) -> second);
            tally.replace(new Case(simplest.input(), new Breach(breach.status(), 1, finding, List.of())));
            lookForCause(tally, simplest.input());
        }
    }

    /** A wrong answer that rounding would excuse at one input is often plain at a multiple, or at a shorter step. */
    private void lookForCause(Tally tally, Input input) {
        for (double mu : new double[] {input.mu(), input.mu() / 10}) {
            for (double factor : MULTIPLES) {
                if (causeOf(tally).isPresent()) {
                    return;
                }
                // The utmost effort may start a new interpreter, so only the input itself gets it.
                Effort effort = factor == 1 && mu == input.mu() ? Effort.UTMOST : Effort.THOROUGH;
                Input nearby = new Input(Vectors.scaled(factor, input.x()), mu, effort);
                possibleCauses(tally).forEach(cause -> cause.judge(nearby));
            }
        }
    }

    private List<Tally> possibleCauses(Tally tally) {
        return tally.law().causes().stream()
                .map(tallies::get)
                .filter(Objects::nonNull)
                .toList();
    }

    private Optional<String> causeOf(Tally tally) {
        return possibleCauses(tally).stream()
                .filter(cause -> tally.best().isPresent() && cause.hasFailed())
                .findFirst()
                .map(cause -> causeOf(cause).orElse(cause.law().name()));
    }

    private LawReport report(String name, Optional<Loss> loss) {
        List<LawResult> results = new ArrayList<>(List.of(responds(loss)));
        tallies.values().forEach(tally -> results.add(tally.result(causeOf(tally))));
        if (subject != null) {
            if (results.stream().noneMatch(result -> result.status() == Status.FAILED)) {
                tooLittleJudged(Objects.requireNonNull(tallies.get(subject.centralLaw())))
                        .ifPresent(results::add);
            }
            notes.add(0, extent.toString());
            notes.addAll(subject.notes());
        }
        loss.ifPresent(unused -> notes.add("The check ended at the call that did not come back."));
        return new LawReport(name, options.seed(), results, notes);
    }

    private LawResult responds(Optional<Loss> loss) {
        Optional<Finding> finding = loss.map(lost -> {
            Routine routine = lost.call().routine();
            Input input = lost.call().input();
            Snippet snippet = new Snippet(options, routine, input);
            String message = routine.at(input) + " " + lost.outcome() + ".";
            return routine.isDeclaration()
                    ? snippet.findingWithoutCode(message)
                    : snippet.call("answer", routine, "x").finding(message);
        });
        Status status = loss.map(lost ->
                        subject == null || subject.mustAnswer(lost.call().input()) ? Status.FAILED : Status.WARNING)
                .orElse(Status.PASSED);
        return new LawResult(
                "responds", "every call comes back in time", status, extent.inputs(), finding, Optional.empty());
    }

    private Optional<LawResult> tooLittleJudged(Tally central) {
        if (central.judged() > LEAST_JUDGED_SHARE * options.tries()) {
            return Optional.empty();
        }
        Finding finding = new Finding(
                "The law '" + central.law().name() + "' could be judged on only " + central.judged() + " of "
                        + Words.count(options.tries(), "input") + ", which is too few for a pass.",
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
