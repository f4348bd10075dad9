package org.proxlab.claims.internal;

import org.proxlab.check.Claim;
import org.proxlab.check.Erratum;
import org.proxlab.check.Outcome;
import org.proxlab.check.Verdict;

/** What a claim's outcome means for the paper. The HTML report and the ledger of {@code mvn test} both use these words. */
public enum Standing {
    /** It held, and a certificate for one choice of its parameters was checked in exact arithmetic. */
    PROVED("proved at one choice"),
    /** No instance contradicted it. */
    HOLDS("holds"),
    /** The paper's own statement has a counterexample. */
    ERRATUM("false as printed"),
    /** It drops a hypothesis or strengthens a conclusion, and has a counterexample. */
    REFUTED("refuted, as expected"),
    /** The verdict, a control or the tightness was a surprise. */
    UNEXPECTED("NOT as expected");

    private final String label;

    Standing(String label) {
        this.label = label;
    }

    /** Returns the standing of an outcome, given whether a certificate proved its claim. */
    public static Standing of(Outcome outcome, boolean proved) {
        return outcome.asExpected() ? of(outcome.verdict(), outcome.correction().isPresent(), proved) : UNEXPECTED;
    }

    /** Returns the standing that a claim should get, without running it or checking its certificate. */
    public static Standing expectedOf(Claim<?> claim) {
        return of(
                claim.expected(),
                claim instanceof Erratum<?>,
                StoredProofs.certificate(claim.id()).isPresent());
    }

    private static Standing of(Verdict verdict, boolean erratum, boolean proved) {
        if (verdict == Verdict.HOLDS) {
            return proved ? PROVED : HOLDS;
        }
        return erratum ? ERRATUM : REFUTED;
    }

    /** Returns its words. */
    public String label() {
        return label;
    }
}
