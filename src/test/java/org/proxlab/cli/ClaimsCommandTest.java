package org.proxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClaimsCommandTest {
    private static final String SAMPLES = "src/main/resources/samples/";

    @Test
    void printsATableWithItsSeed() {
        Run run = Run.of("claims", "power-increment-bound", "--seed", "9", "--tries", "100");
        assertThat(run.exitCode()).isZero();
        assertThat(run.out())
                .containsPattern("power-increment-bound +Lemma A.3 +holds +100 +1 +2/2")
                .contains("seed 9", "All as expected.");
    }

    @Test
    void anErratumComesWithItsCounterexampleAndCorrection() {
        Run run = Run.of("claims", "printed-epoch-count", "--json");
        JsonNode claim = run.json().at("/claims/0");
        assertThat(run.exitCode()).isZero();
        assertThat(claim.get("expected").asText())
                .isEqualTo(claim.get("verdict").asText())
                .isEqualTo("refuted");
        assertThat(claim.at("/counterexample/lhs").asDouble())
                .isGreaterThan(claim.at("/counterexample/rhs").asDouble());
        assertThat(claim.at("/confirmation/rhs").asText()).hasSizeGreaterThan(50);
        assertThat(claim.get("correction").asText()).isEqualTo("epoch-count");
        assertThat(run.json().get("warnings")).hasToString("[]");
    }

    @Test
    void aReviewersTrueClaimHolds() {
        Run run = Run.of("claims", "--file", SAMPLES + "SoftThresholdIsNonexpansive.java", "--json");
        assertThat(run.exitCode()).isZero();
        assertThat(run.json().at("/claims/0/tightness").asDouble()).isCloseTo(1, within(1e-4));
    }

    @Test
    void aReviewersFalseClaimIsRefutedAndShrunk() {
        Run run = Run.of("claims", "--file", SAMPLES + "FirmThresholdIsNonexpansive.java");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("refuted UNEXPECTED", "counterexample: n = 1, mu = ");
    }

    @Test
    void aProvedClaimComesWithItsParametersAndAnotherWithNone() {
        JsonNode claims = Run.of("claims", "gap-rate", "bounded-run-gap", "dykstra-projection", "--json")
                .json()
                .get("claims");
        assertThat(claims.at("/0/proved_for/alpha").asText()).isEqualTo("1/3");
        assertThat(claims.at("/0/proved_for_all/alpha").asText()).isEqualTo("(0, 1)");
        assertThat(claims.at("/0/proved_only").isNull()).isTrue();
        assertThat(claims.at("/1/proved_for_all/k").asText()).isEqualTo("N..inf");
        assertThat(claims.at("/1/proved_only").asText()).startsWith("given a bound");
        assertThat(claims.at("/2/proved_for").isNull()).isTrue();
        assertThat(claims.at("/2/proved_for_all").isNull()).isTrue();
    }

    @Test
    void theTextAndTheReportSayWhereAProofCoversLessThanItsClaim(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("claims.html");
        assertThat(Run.of("claims", "gap-rate", "bounded-run-gap", "--report", page.toString())
                        .out())
                .containsPattern("\ngap-rate +k in 1..inf, alpha in \\(0, 1\\)")
                .containsPattern("\nbounded-run-gap +N in 1..inf.*\n +only: given a bound")
                .contains("(1 proved for all, 1 proved in part)");
        assertThat(Files.readString(page)).contains("Proved for all", "Proved in part", "Only: given a bound");
    }

    @Test
    void aReviewersClaimIsNotProvedByItsName(@TempDir Path folder) throws IOException {
        String source = Files.readString(Path.of(SAMPLES, "SoftThresholdIsNonexpansive.java"));
        Path file = Files.writeString(
                folder.resolve("GapRate.java"), source.replace("SoftThresholdIsNonexpansive", "GapRate"));
        assertThat(Run.of("claims", "--file", file.toString()).out())
                .contains("gap-rate")
                .doesNotContain("proved for");
    }

    @Test
    void listChecksNothing() {
        assertThat(Run.of("claims", "--list", "Lemma A.3").out())
                .containsPattern("Lemma A.3 +holds")
                .doesNotContain("instances");
    }

    @Test
    void badUsageIsNamed() {
        Run unknown = Run.of("claims", "riemann");
        assertThat(unknown.exitCode()).isEqualTo(2);
        assertThat(unknown.err()).contains("'riemann'", "--list");
        assertThat(Run.of("claims", "--tries", "0").err()).contains("--tries", "from 1 to 1,000,000");
        assertThat(Run.of("claims", "--tries", "2000000000").err()).contains("--tries", "from 1 to 1,000,000");
    }
}
