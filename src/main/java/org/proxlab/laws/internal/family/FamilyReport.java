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
public record FamilyReport(LawReport report, int members, String rho, Optional<String> knownFailure) {
    /** Returns whether no law failed or, for a known failure, whether one still does. */
    public boolean passed() {
        return report.passed() == knownFailure.isEmpty();
    }
}
