package org.proxlab.laws.internal.search;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proxlab.laws.Finding;
import org.proxlab.laws.LawResult;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.findings.FindingWriter;
import org.proxlab.laws.internal.statements.Judgement;
import org.proxlab.laws.internal.statements.Judgement.Breach;
import org.proxlab.laws.internal.statements.Law;

/** The record of one law during a check. */
final class LawRecord {
    /** Enough failures to pick a clear one from; judging each costs a hundred calls or more. */
    private static final int ENOUGH_FAILURES = 6;

    private static final Comparator<Case> BEST_FIRST = Comparator.<Case, Status>comparing(
                    found -> found.breach().status())
            .thenComparingDouble(found -> -Math.min(found.breach().clarity(), Breach.CLEAR))
            .thenComparingDouble(found -> Shrinker.complexity(found.input()));

    private final Law law;
    private int judged;
    private int failures;
    private @Nullable Case best;

    /** A breach, and the input that shows it. */
    record Case(Input input, Breach breach) {}

    LawRecord(Law law) {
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

    Judgement judge(Input input) {
        Judgement judgement = failures < ENOUGH_FAILURES ? law.judge().apply(input) : Judgement.UNJUDGED;
        judged += judgement.equals(Judgement.UNJUDGED) ? 0 : 1;
        if (judgement instanceof Breach breach) {
            failures += breach.status() == Status.FAILED ? 1 : 0;
            Case found = new Case(input, breach);
            if (best == null || BEST_FIRST.compare(found, best) < 0) {
                best = found;
            }
        }
        return judgement;
    }

    void replace(Case simpler) {
        best = simpler;
    }

    LawResult result(Optional<String> cause, Function<Input, FindingWriter> writer) {
        Status status =
                best().map(found -> found.breach().status()).orElse(judged == 0 ? Status.SKIPPED : Status.PASSED);
        Optional<Finding> finding = best().map(found -> found.breach().writeUp().apply(writer.apply(found.input())));
        return new LawResult(law.name(), law.statement(), status, judged, finding, cause);
    }
}
