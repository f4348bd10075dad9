package org.proxlab.laws;

import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.Verdict.Breach;

/** The record of one law during a check. */
final class Tally {
    /** Enough failures to pick a clear one from; judging each costs a hundred calls or more. */
    private static final int ENOUGH_FAILURES = 6;

    private static final Comparator<Case> BEST_FIRST = Comparator.<Case, Status>comparing(
                    found -> found.breach().status())
            .thenComparingDouble(found -> -Math.min(found.breach().clarity(), Shrinker.CLEAR))
            .thenComparingDouble(found -> Shrinker.complexity(found.input()));

    private final Law law;
    private int judged;
    private int failures;
    private @Nullable Case best;

    /** A breach, and the input that shows it. */
    record Case(Input input, Breach breach) {}

    Tally(Law law) {
        this.law = law;
    }

    Law law() {
        return law;
    }

    int judged() {
        return judged;
    }

    boolean hasFailed() {
        return failures > 0;
    }

    Optional<Case> best() {
        return Optional.ofNullable(best);
    }

    Verdict judge(Input input) {
        Verdict verdict = failures < ENOUGH_FAILURES ? law.judge().apply(input) : Verdict.UNJUDGED;
        judged += verdict.equals(Verdict.UNJUDGED) ? 0 : 1;
        if (verdict instanceof Breach breach) {
            failures += breach.status() == Status.FAILED ? 1 : 0;
            Case found = new Case(input, breach);
            if (best == null || BEST_FIRST.compare(found, best) < 0) {
                best = found;
            }
        }
        return verdict;
    }

    void replace(Case simpler) {
        best = simpler;
    }

    LawResult result(Optional<String> cause) {
        Optional<Breach> breach = best().map(Case::breach);
        Status status = breach.map(Breach::status).orElse(judged == 0 ? Status.SKIPPED : Status.PASSED);
        return new LawResult(law.name(), law.statement(), status, judged, breach.map(Breach::finding), cause);
    }
}
