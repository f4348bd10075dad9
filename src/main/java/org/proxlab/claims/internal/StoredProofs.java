package org.proxlab.claims.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proxlab.prove.Conclusion;
import org.proxlab.prove.ProofVerdict;
import org.proxlab.prove.Theorem;

/**
 * The proofs of the paper's claims. A claim has one if a theorem file of the same id ships and its certificate lies in
 * the resource folder {@code certificates}. Checking a certificate is about ten times quicker than finding it.
 */
public final class StoredProofs {
    private StoredProofs() {}

    /**
     * Checks the certificates of these claims in exact arithmetic, and returns the conclusions by id.
     *
     * @throws IllegalStateException if a certificate does not prove its theorem
     */
    public static Map<String, Conclusion> verify(List<String> ids) {
        Map<String, Conclusion> proofs = new LinkedHashMap<>();
        for (String id : ids) {
            certificate(id).ifPresent(certificate -> proofs.put(id, verify(id, certificate)));
        }
        return proofs;
    }

    static Conclusion verify(String id, String certificate) {
        Conclusion conclusion = Theorem.shipped(id).verify(certificate);
        if (conclusion.verdict() != ProofVerdict.PROVED) {
            throw new IllegalStateException("the stored certificate does not prove " + conclusion);
        }
        return conclusion;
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
