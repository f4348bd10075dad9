package org.proxlab.claims.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.proxlab.check.Claim;
import org.proxlab.claims.Paper;
import org.proxlab.prove.Conclusion;
import org.proxlab.prove.ProofVerdict;
import org.proxlab.prove.Theorem;

class StoredProofsTest {
    private static final List<String> CLAIMS =
            Paper.claims().stream().map(Claim::id).toList();

    private static final Path CERTIFICATES = Path.of("src/main/resources/org/proxlab/claims/certificates");

    static Stream<Theorem> theoremsOfClaims() {
        return Theorem.shipped().stream()
                .filter(theorem -> theorem.group().equals("paper-for-all") || CLAIMS.contains(theorem.id()));
    }

    /** With -Dproxlab.certificates=true it stores what it finds. */
    @ParameterizedTest
    @MethodSource("theoremsOfClaims")
    @Tag("long")
    void theSearchFindsACertificateAgain(Theorem theorem) throws IOException {
        Conclusion conclusion = theorem.assertProved();
        String certificate = conclusion.certificate().orElseThrow();
        StoredProofs.verify(theorem.id(), certificate);
        assertThat(conclusion.warnings()).isEmpty();
        if (Boolean.getBoolean("proxlab.certificates")) {
            Files.writeString(CERTIFICATES.resolve(theorem.id() + ".json"), certificate);
        }
    }

    @Test
    void everyTheoremOfAClaimIsProvedAndItsNoteSaysHowFar() throws IOException {
        Map<String, Conclusion> proofs = StoredProofs.verify(CLAIMS);
        assertThat(proofs.values())
                .as("docs/claims.md says how to store a certificate")
                .map(Conclusion::id)
                .hasSameElementsAs(theoremsOfClaims().map(Theorem::id).toList());
        assertThat(proofs.values()).flatMap(Conclusion::warnings).isEmpty();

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
                .containsExactlyInAnyOrderElementsOf(CLAIMS.stream()
                        .flatMap(claim -> provedLine(claim, ClaimProofs.of(claim, proofs)).stream())
                        .toList());
    }

    private static Optional<String> provedLine(String claim, ClaimProofs proofs) {
        return proofs.strongest()
                .map(proof ->
                        "%s **%s** with `%s`%s: [theorem](../src/main/resources/org/proxlab/prove/theorems/%s/%s.theorem)."
                                .formatted(
                                        claim,
                                        proofs.standing().label().replace("proved", "Proved"),
                                        proofs.parameters(),
                                        proofs.only()
                                                .map(only -> " (only: " + only + ")")
                                                .orElse(""),
                                        Theorem.shipped(proof.id()).group(),
                                        proof.id()));
    }

    @Test
    void theOverviewListsEachClaimThatIsNotProvedForAllInItsColumn() throws IOException {
        String table = Files.readString(Path.of("proofs-notes/proved.md")).split("\\| Reason ", 2)[1];
        Map.of(1, Standing.PROVED_IN_PART, 2, Standing.HOLDS)
                .forEach((column, standing) -> assertThat(table.lines()
                                .skip(2)
                                .map(row -> row.split("\\|", -1)[column + 1])
                                .flatMap(cell ->
                                        Pattern.compile("[a-z-]+").matcher(cell).results())
                                .map(MatchResult::group))
                        .containsExactlyInAnyOrderElementsOf(Paper.claims().stream()
                                .filter(claim -> Standing.expectedOf(claim) == standing)
                                .map(Claim::id)
                                .toList()));
    }

    @Test
    void aCertificateForAllProvesNoStrongerBound() {
        Theorem rate = Theorem.shipped("criticality-rate-for-all");
        String certificate = StoredProofs.certificate(rate.id()).orElseThrow();
        assertThat(rate.withRightSideTimes("0.999").verify(certificate).verdict())
                .isEqualTo(ProofVerdict.UNDECIDED);
    }

    @Test
    void theCertificateOfAnotherTheoremIsRefused() {
        String certificate = StoredProofs.certificate("descent-lemma").orElseThrow();
        assertThatIllegalStateException()
                .isThrownBy(() -> StoredProofs.verify("descent-step", certificate))
                .withMessageContaining("descent-step");
    }
}
