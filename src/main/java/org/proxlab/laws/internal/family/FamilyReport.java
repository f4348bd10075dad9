package org.proxlab.laws.internal.family;

import java.util.Optional;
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
        SKIPPED;

        /** Returns the verdict of a check that ran to its end. */
        static Verdict of(LawReport report, boolean isKnownFailure) {
            if (report.passed() == isKnownFailure) {
                return FAILED;
            }
            return isKnownFailure ? KNOWN_FAILURE : PASSED;
        }
    }

    public boolean passed() {
        return verdict == Verdict.PASSED || verdict == Verdict.KNOWN_FAILURE;
    }
}
