package org.proxlab.claims.internal;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Erratum;
import org.proxlab.check.Outcome;
import org.proxlab.check.Verdict;

/** What a claim's outcome means for the paper. The HTML report and the ledger of {@code mvn test} both use these words. */
public enum Standing {
    /** It held, and a certificate for all values of its parameters was checked in exact arithmetic. */
    PROVED_FOR_ALL("proved for all"),
    /** The same, but the theorem states only a part of the claim, or takes something as given. */
    PROVED_IN_PART("proved in part"),
    /** It held, and a certificate for one choice of its parameters was checked in exact arithmetic. */
    PROVED_AT_ONE_CHOICE("proved at one choice"),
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

    /** Returns the standing of an outcome, given what certificates proved of its claim. */
    public static Standing of(Outcome outcome, ClaimProofs proofs) {
        return outcome.asExpected()
                ? of(outcome.verdict(), outcome.correction().isPresent(), proofs.standing())
                : UNEXPECTED;
    }

    /** Returns the standing that a claim should get, without running it or checking its certificates. */
    public static Standing expectedOf(Claim<?> claim) {
        String theorem = StoredProofs.theoremForAll(claim.id());
        boolean forAll = StoredProofs.certificate(theorem).isPresent();
        Standing ifItHolds = ofHolding(
                forAll,
                forAll && StoredProofs.only(theorem).isPresent(),
                StoredProofs.certificate(claim.id()).isPresent());
        return of(claim.expected(), claim instanceof Erratum<?>, ifItHolds);
    }

    static Standing ofHolding(boolean forAll, boolean inPart, boolean atOneChoice) {
        if (forAll) {
            return inPart ? PROVED_IN_PART : PROVED_FOR_ALL;
        }
        return atOneChoice ? PROVED_AT_ONE_CHOICE : HOLDS;
    }

    private static Standing of(Verdict verdict, boolean erratum, Standing ifItHolds) {
        if (verdict == Verdict.HOLDS) {
            return ifItHolds;
        }
        return erratum ? ERRATUM : REFUTED;
    }

    /** Returns the standings that rest on a certificate, the strongest first. */
    public static List<Standing> proved() {
        return List.of(PROVED_FOR_ALL, PROVED_IN_PART, PROVED_AT_ONE_CHOICE);
    }

    /** Returns its words. */
    public String label() {
        return label;
    }
}
