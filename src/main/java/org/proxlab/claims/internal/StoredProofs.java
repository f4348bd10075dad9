package org.proxlab.claims.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.proxlab.prove.Conclusion;
import org.proxlab.prove.ProofVerdict;
import org.proxlab.prove.Theorem;

/**
 * The proofs of the paper's claims. A theorem with a claim's id states it at one choice of parameters, and one with the
 * suffix {@code -for-all} for all of them. Their certificates lie in the resource folder {@code certificates}.
 */
public final class StoredProofs {
    static final String FOR_ALL = "-for-all";

    /** Claims that the theorem for all parameters of another claim states too. */
    private static final Map<String, String> STATED_WITH = Map.of(
            "gradient-rate", "criticality-rate",
            "criticality-rate-sharp-form", "rates-with-large-c",
            "prox-by-convexification", "envelope-by-convexification",
            "fixed-point-iteration-with-double-step", "fixed-point-iteration-converges",
            "fixed-point-iteration-over-box", "fixed-point-iteration-converges",
            "scad-modulus-below-two", "scad-modulus",
            "prox-growth-chain", "prox-growth-bound");

    private static final Pattern ONLY = Pattern.compile("(?m)^# only: (.+)");

    private StoredProofs() {}

    /**
     * Checks the certificates of these claims in exact arithmetic, and returns the conclusions under the id of each
     * claim, and under that id with its suffix.
     *
     * @throws IllegalStateException if a certificate does not prove its theorem
     */
    public static Map<String, Conclusion> verify(List<String> claims) {
        Map<String, Optional<Conclusion>> checked = new HashMap<>();
        Map<String, Conclusion> proofs = new LinkedHashMap<>();
        for (String claim : claims) {
            stored(claim).ifPresent(proof -> proofs.put(claim, proof));
            checked.computeIfAbsent(theoremForAll(claim), StoredProofs::stored)
                    .ifPresent(proof -> proofs.put(claim + FOR_ALL, proof));
        }
        return proofs;
    }

    private static Optional<Conclusion> stored(String id) {
        return certificate(id).map(certificate -> verify(id, certificate));
    }

    /** Every {@code have} must be proved too, since a claim of several parts states some of them so. */
    static Conclusion verify(String id, String certificate) {
        Conclusion conclusion = Theorem.shipped(id).verify(certificate);
        if (conclusion.verdict() != ProofVerdict.PROVED
                || conclusion.steps().values().stream().anyMatch(step -> step != ProofVerdict.PROVED)) {
            throw new IllegalStateException("the stored certificate does not prove " + conclusion);
        }
        return conclusion;
    }

    static String theoremForAll(String claim) {
        return STATED_WITH.getOrDefault(claim, claim) + FOR_ALL;
    }

    /** Returns what a theorem that ships covers, if that is less than its claim. A comment {@code # only:} says it. */
    static Optional<String> only(String id) {
        return ONLY.matcher(Theorem.shipped(id).text())
                .results()
                .map(comment -> comment.group(1))
                .findFirst();
    }

    static Optional<String> certificate(String id) {
        try (InputStream in =
                StoredProofs.class.getResourceAsStream("/org/proxlab/claims/certificates/" + id + ".json")) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
