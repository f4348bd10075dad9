package org.proxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code prove} on theorems with {@code any}, {@code have} and {@code by}. */
class ProveForAllTest {
    private static final Path FORMAT_TWO = Path.of("src/test/resources/org/proxlab/prove/format-2.json");
    private static final String HALVING = "any N in 1..inf; any c in [0, inf); s[0] = c; for k = 1 to N;"
            + "s[k] = s[k-1] / 2; have s[k] <= c; end; show s[N] <= c";

    @TempDir
    Path folder;

    @Test
    void everyFormOfOutputNamesTheRanges() throws IOException {
        Path report = folder.resolve("proof.html");
        Path latex = folder.resolve("proof.tex");
        Run run = Run.of("prove", file(HALVING), "--json", "--report", report, "--latex", latex);
        JsonNode theorem = run.json().at("/theorems/0");
        assertThat(run.exitCode()).isZero();
        assertThat(theorem.get("for_all")).hasToString("{\"N\":\"1..inf\",\"c\":\"[0, inf)\"}");
        assertThat(theorem.get("steps")).hasToString("[{\"line\":6,\"verdict\":\"proved\"}]");
        assertThat(theorem.get("parameters")).isEmpty();
        assertThat(Files.readString(report)).contains("for all N in 1..inf, all c in [0, inf)", "by induction");
        assertThat(Files.readString(latex)).contains("for all $N \\in \\{1, \\dots\\}$, all $c \\in [0, \\infty)$");
        assertThat(Run.of("prove", file(HALVING)).out()).startsWith("t (all N in 1..inf, all c in [0, inf)): proved");
        assertThat(Run.of("prove", file(HALVING), "--set", "N=1..2").out()).contains("all c in [0, inf), N = 2");
    }

    @Test
    void theListGivesNoValueToAParameterThatHasNone() throws IOException {
        JsonNode theorem = Run.of("prove", file(HALVING), "--list", "--json", "--set", "c=3")
                .json()
                .at("/theorems/0");
        assertThat(theorem.get("exact_parameters")).hasToString("{\"c\":\"3\"}");
        assertThat(theorem.get("for_all")).hasToString("{\"N\":\"1..inf\"}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            any t in [0, 1); show t <= 1 @ proved @ @ 0
            any t in [0, 2]; show t <= 1 @ refuted @ @ 1
            any t in [0, 1]; have t <= 1/2; show t <= 1 @ proved @ refuted @ 1
            any t in [0, 1]; number a; assume low: 0 <= a; show 0 <= t * a by 2 * low @ undecided @ @ 3
            any t in [0, 1]; number a; assume low: 0 <= a; have 0 <= t * a by 2 * low; show 0 <= a @ proved @ undecided @ 0
            """)
    void eachVerdictHasItsExitCode(String text, String verdict, String step, int exitCode) throws IOException {
        Run run = Run.of("prove", file(text), "--json");
        assertThat(run.json().at("/theorems/0/verdict").asText()).isEqualTo(verdict);
        assertThat(run.json().at("/theorems/0/steps/0/verdict").textValue()).isEqualTo(step);
        assertThat(run.exitCode()).isEqualTo(exitCode);
    }

    /** Never write this file anew: it stands for the certificates that users have stored. */
    @Test
    void aCertificateOfFormatTwoStillOpens() {
        Run run = Run.of("prove", "--verify", FORMAT_TWO, "--json");
        assertThat(run.exitCode()).isZero();
        assertThat(run.json().get("theorems")).hasSize(7).allSatisfy(theorem -> {
            assertThat(theorem.get("verdict").asText()).isEqualTo("proved");
            assertThat(theorem.get("for_all")).isNotEmpty();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            any h in [0, 1] @ any h in [0, 3] @ 1 @ not valid
            "unproved": [ 4 ] @ "unproved": [ ] @ 1 @ no argument is given
            "unproved": [ 4 ] @ "unproved": [ 4, 5 ] @ 3 @ does not prove the claim
            "unproved": [ 4 ] @ "unproved": [ -4 ] @ 2 @ small whole number
            "unproved": [ 4 ] @ "unproved": 4 @ 2 @ unproved
            "apart" @ "ends" @ 2 @ apart
            "weight": " @ "weight": "( @ 1 @ not valid
            "0": " @ "x": " @ 2 @ indices
            "format": 2 @ "format": 3 @ 2 @ newer proxlab
            """)
    void anAlteredCertificateGetsAClearAnswer(String from, String to, int exitCode, String words) throws IOException {
        String stored = Files.readString(FORMAT_TWO);
        assertThat(stored).contains(from);
        Run run = Run.of("prove", "--verify", Files.writeString(folder.resolve("c.json"), stored.replace(from, to)));
        assertThat(run.exitCode()).as("%s", run).isEqualTo(exitCode);
        assertThat((run.out() + run.err()).replaceAll("\\s+", " "))
                .contains(words)
                .doesNotContain("Exception");
    }

    private Path file(String lines) throws IOException {
        return Files.writeString(folder.resolve("t.theorem"), lines.replaceAll("; ?", "\n"));
    }
}
