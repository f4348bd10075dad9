package org.proxlab.laws.internal.search;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proxlab.laws.Finding;
import org.proxlab.laws.LawResult;
import org.proxlab.laws.LawResult.Status;
import org.proxlab.laws.internal.calls.Input;
import org.proxlab.laws.internal.statements.Law;
import org.proxlab.laws.internal.statements.LawVerdict;
import org.proxlab.laws.internal.statements.LawVerdict.Breach;

/** How one law has fared during a check, over all operators. */
final class LawRecord {
    /** Enough failures to pick a clear one from; judging each costs a hundred calls or more. */
    private static final int ENOUGH_FAILURES = 6;

    private static final Comparator<Counterexample> BEST_FIRST = Comparator.<Counterexample, Status>comparing(
                    found -> found.breach().status())
            .thenComparingDouble(found -> -Math.min(found.breach().clarity(), Breach.CLEAR))
            .thenComparingDouble(found -> Shrinker.complexity(found.input()));

    private Law law;
    private int judged;
    private int failures;
    private @Nullable Counterexample best;

    LawRecord(Law law) {
        this.law = law;
    }

    /** Returns the law as it was last judged or, if it never was, as it was skipped. */
    Law law() {
        return law;
    }

    int judged() {
        return judged;
    }

    boolean hasFailed() {
        return failures > 0;
    }

    Optional<Counterexample> best() {
        return Optional.ofNullable(best);
    }

    LawVerdict judge(PreparedOperator operator, Input input) {
        Law own = operator.law(law.name());
        LawVerdict verdict = failures < ENOUGH_FAILURES ? own.judge().apply(input) : LawVerdict.UNJUDGED;
        if (!verdict.equals(LawVerdict.UNJUDGED)) {
            judged++;
            law = own;
        }
        if (verdict instanceof Breach breach) {
            failures += breach.status() == Status.FAILED ? 1 : 0;
            Counterexample found = new Counterexample(operator, own, input, breach);
            if (best == null || BEST_FIRST.compare(found, best) < 0) {
                best = found;
            }
        }
        return verdict;
    }

    void replace(Counterexample simpler) {
        best = simpler;
    }

    LawResult result(Optional<String> cause, Function<Counterexample, Finding> writeUp) {
        Status status =
                best().map(found -> found.breach().status()).orElse(judged == 0 ? Status.SKIPPED : Status.PASSED);
        return new LawResult(law.name(), law.statement(), status, judged, best().map(writeUp), cause);
    }
}
