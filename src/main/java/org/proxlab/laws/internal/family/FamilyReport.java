package org.proxlab.laws.internal.family;

import static org.proxlab.laws.internal.search.CounterexampleSearch.ENOUGH_EVIDENCE;
import static org.proxlab.laws.internal.search.CounterexampleSearch.RESPONDS;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.proxlab.laws.LawReport;

/**
 * The outcome for a whole family.
 *
 * @param report each law over all members. A counterexample has the values of the {@code parameters} as a map and, if x
 *     is not a vector of doubles, its {@code shape} as a list and its {@code dtype} as a string. A snippet calls {@code
 *     value}, {@code prox}, {@code gradient} and {@code prox_conjugate}, and leaves it to the reader to define them.
 * @param members how many operators were checked
 * @param rho what was declared or found, in a few words: "rho 0 (found)"
 */
public record FamilyReport(LawReport report, Verdict verdict, int members, String rho, Optional<String> knownFailure) {
    public enum Verdict {
        PASSED,
        KNOWN_FAILURE,
        /** A law failed or, for a known failure, none does any longer. */
        FAILED,
        /** The family asked to be skipped, as it does where a library is missing. */
        SKIPPED,
        /** The check was interrupted before any law had failed. */
        UNFINISHED;

        /** Returns the verdict of a check that ran to its end. */
        static Verdict of(LawReport report, boolean isKnownFailure) {
            if (report.passed() == isKnownFailure) {
                return FAILED;
            }
            return isKnownFailure ? KNOWN_FAILURE : PASSED;
        }
    }

    /** Returns the report of a check that was interrupted before it had found anything. */
    public static FamilyReport unfinished(String name, long seed) {
        return new FamilyReport(
                new LawReport(name, seed, List.of(), List.of()), Verdict.UNFINISHED, 0, "", Optional.empty());
    }

    /** Returns what is left of this report if the check was interrupted, which is no fault of the call that was under way. */
    public FamilyReport interrupted() {
        LawReport rest = new LawReport(
                report.subject(),
                report.seed(),
                report.laws().stream()
                        .filter(law -> !Set.of(RESPONDS, ENOUGH_EVIDENCE).contains(law.name()))
                        .toList(),
                List.of(),
                List.of("The check was interrupted, so there may be more faults and simpler cases."));
        return rest.passed()
                ? unfinished(report.subject(), report.seed())
                : new FamilyReport(rest, Verdict.of(rest, knownFailure.isPresent()), members, rho, knownFailure);
    }

    public FamilyReport with(LawReport other) {
        return new FamilyReport(other, verdict, members, rho, knownFailure);
    }

    public boolean passed() {
        return verdict == Verdict.PASSED || verdict == Verdict.KNOWN_FAILURE;
    }
}
