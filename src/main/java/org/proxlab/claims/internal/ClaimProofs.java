package org.proxlab.claims.internal;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.Optional;
import org.proxlab.prove.Conclusion;
import org.proxlab.prove.ProofVerdict;

/**
 * What is proved of one claim.
 *
 * @param only what the proof for all parameters covers, if that is less than the claim
 */
public record ClaimProofs(Optional<Conclusion> forAll, Optional<String> only, Optional<Conclusion> atOneChoice) {
    /** Picks a claim's proofs from conclusions that are listed as {@link StoredProofs#verify} lists them. */
    public static ClaimProofs of(String claim, Map<String, Conclusion> conclusions) {
        Optional<Conclusion> forAll = proof(claim + StoredProofs.FOR_ALL, conclusions);
        return new ClaimProofs(
                forAll,
                forAll.flatMap(proof -> StoredProofs.only(proof.id())),
                proof(claim, conclusions).filter(proof -> proof.forAll().isEmpty()));
    }

    private static Optional<Conclusion> proof(String key, Map<String, Conclusion> conclusions) {
        return Optional.ofNullable(conclusions.get(key)).filter(proof -> proof.verdict() == ProofVerdict.PROVED);
    }

    /** Returns the proof that the standing rests on. */
    public Optional<Conclusion> strongest() {
        return forAll.or(() -> atOneChoice);
    }

    /** Returns the standing of the claim if its test holds. */
    public Standing standing() {
        return Standing.ofHolding(forAll.isPresent(), only.isPresent(), atOneChoice.isPresent());
    }

    /** Returns the parameters of the strongest proof, as in "mu in (0, inf), rho in [0, 1 / mu)" or "K = 2". */
    public String parameters() {
        return forAll.map(proof -> list(proof.forAll(), " in "))
                .or(() -> atOneChoice.map(proof -> list(proof.parameters(), " = ")))
                .orElse("");
    }

    private static String list(Map<String, String> parameters, String relation) {
        return parameters.entrySet().stream()
                .map(parameter -> parameter.getKey() + relation + parameter.getValue())
                .collect(joining(", "));
    }
}
