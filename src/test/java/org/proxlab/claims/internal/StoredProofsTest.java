package org.proxlab.claims.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proxlab.check.Claim;
import org.proxlab.claims.Paper;
import org.proxlab.prove.Conclusion;
import org.proxlab.prove.Theorem;

class StoredProofsTest {
    private static final List<String> CLAIMS =
            Paper.claims().stream().map(Claim::id).toList();

    @Test
    void everyClaimThatHasATheoremIsProvedAndItsNoteSaysForWhichParameters() throws IOException {
        Map<String, Conclusion> proofs = StoredProofs.verify(CLAIMS);
        assertThat(proofs)
                .as(
                        "store a certificate with: prove ID --certificate src/main/resources/org/proxlab/claims/certificates/ID.json")
                .containsOnlyKeys(Theorem.shipped().stream()
                        .map(Theorem::id)
                        .filter(CLAIMS::contains)
                        .toList());

        List<String> provedLines = new ArrayList<>();
        try (Stream<Path> pages = Files.list(Path.of("proofs-notes")).filter(Files::isRegularFile)) {
            for (Path page : pages.toList()) {
                for (String section : Files.readString(page).split("\n## ", -1)) {
                    String id = section.lines().findFirst().orElseThrow();
                    section.lines()
                            .filter(line -> line.startsWith("**Proved"))
                            .forEach(line -> provedLines.add(id + " " + line));
                }
            }
        }
        assertThat(provedLines)
                .containsExactlyInAnyOrderElementsOf(proofs.values().stream()
                        .map(StoredProofsTest::provedLine)
                        .toList());
    }

    private static String provedLine(Conclusion proof) {
        String parameters = proof.parameters().toString().replace("=", " = ").replaceAll("[{}]", "");
        return proof.id() + " **Proved** for " + parameters
                + ": [theorem](../src/main/resources/org/proxlab/prove/theorems/paper/" + proof.id() + ".theorem).";
    }

    @Test
    void theCertificateOfAnotherTheoremIsRefused() {
        String certificate = StoredProofs.certificate("descent-lemma").orElseThrow();
        assertThatIllegalStateException()
                .isThrownBy(() -> StoredProofs.verify("descent-step", certificate))
                .withMessageContaining("descent-step");
    }
}
