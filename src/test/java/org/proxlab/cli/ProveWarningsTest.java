package org.proxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proxlab.prove.ProofVerdict;
import org.proxlab.prove.Theorem;

class ProveWarningsTest {
    private static final String TRUE = "let a = 1 in [1, 2]; point x; show |x|^2 <= a * |x|^2";
    private static final String VACUOUS = "let a = 1 in [1, 2]; point x; assume |x|^2 <= -a; show |x|^2 <= 0";

    @TempDir
    Path folder;

    @Test
    void contradictoryHypothesesAreNamedInEveryOutput() throws IOException {
        Path vacuous = file("vacuous", VACUOUS);
        Path one = folder.resolve("one.json");
        Path two = folder.resolve("two.json");
        for (List<Object> arguments : List.<List<Object>>of(
                List.of(vacuous, "--certificate", one),
                List.of(vacuous, file("true", TRUE), "--certificate", two),
                List.of(vacuous, "--sweep", 4),
                List.of("--verify", one),
                List.of("--verify", two))) {
            assertWarns("the hypotheses contradict each other", arguments.toArray());
        }
        Theorem theorem = Theorem.read(vacuous);
        assertThat(theorem.verify(Files.readString(one)).warnings())
                .isEqualTo(theorem.prove().warnings())
                .hasSize(1);
    }

    @Test
    void aSoundTheoremHasNoWarnings() throws IOException {
        Run run = Run.of("prove", file("true", TRUE), "--set", "a=sqrt(4)", "--strict", "--json");
        assertThat(run.exitCode()).isZero();
        assertThat(run.json().at("/theorems/0/warnings").toString()).isEqualTo("[]");
        assertThat(run.json().get("warnings")).isEmpty();
    }

    @Test
    void leavingADeclaredRangeIsSaid() throws IOException {
        assertWarns("a is outside its declared range [1, 2]", file("true", TRUE), "--set", "a=1/2");
        Path dependent = file("dependent", "let l = 1 in 0..5; let j = 2 in 2^l..2^(l + 1); show 2^l <= j");
        assertWarns("j is outside its declared range 16..32", dependent, "--set", "l=4");
    }

    @Test
    void aRoundedSettingIsSaid() throws IOException {
        Path file = file("true", TRUE);
        assertWarns("set for a is rounded: sqrt(2) is taken as 1.414213562373095", file, "--set", "a=sqrt(2)");
        assertThat(Run.of("prove", file, "--set", "a=sqrt(2)", "--json").json().at("/theorems/0/rounded_constants"))
                .hasSize(1);
        assertThat(Theorem.read(file).with("a", "sqrt(2)").with("a", 2).prove().warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"epoch-gap", "Epoch_Gap"})
    void aStoredTextCannotPoseAsAShippedTheorem(String id) throws IOException {
        Path certificate = folder.resolve("proofs.json");
        Run.of("prove", file(id, TRUE), "prox-is-lipschitz", "--certificate", certificate);
        assertWarns("differs from the theorem that ships", "--verify", certificate);
        assertThat(Run.of("prove", "--verify", certificate).out())
                .contains("show |x|^2 <= a * |x|^2", "function g: weakly convex")
                .containsPattern(id + " \\[not the theorem that ships] +proved")
                .containsPattern("prox-is-lipschitz +proved");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            let h = 1 in [0.01, 2.01]; show h <= 2.0099 @ {"h":2.01}
            let h = 1 in [0.01, 2.01]; show 0.01001 <= h @ {"h":0.01}
            let a = 1 in [1, 2]; let b = 1 in [1, 2]; show a - b <= 0.9999 @ {"a":2,"b":1}
            """)
    void aSweepTriesTheEnds(String text, String failing) throws IOException {
        for (int seed = 1; seed <= 3; seed++) {
            Run run = Run.of("prove", file("ends", text), "--sweep", 8, "--seed", seed, "--json");
            assertThat(run.exitCode()).isEqualTo(1);
            assertThat(run.json().at("/theorems/0/parameters").toString()).isEqualTo(failing);
        }
    }

    @Test
    void sharpSaysFirstThatItIsNotProvedAndFailsWhenStrict() throws IOException {
        Path certificate = Files.writeString(folder.resolve("sharp.json"), """
                {"format": 1, "proofs": [{"id": "near", "statement": "show 1 <= 1", "parameters": {}, "factor": "1.0000001",
                  "multipliers": {}, "example": {"vectors": [], "values": ["1"], "matrices": {}}}]}
                """);
        Run run = Run.of("prove", "--verify", certificate);
        assertThat(run.out()).contains("near: sharp\n  The inequality as written is not proved.");
        assertThat(run.exitCode()).isZero();
        assertThat(Run.of("prove", "--verify", certificate, "--strict").exitCode())
                .isEqualTo(3);
    }

    @Test
    void assertProvedAcceptsNothingLess() {
        Theorem rounded = Theorem.shipped("ogm").with("N", 2);
        assertThat(rounded.assertHolds().verdict()).isEqualTo(ProofVerdict.SHARP);
        assertThatThrownBy(rounded::assertProved)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("not proved");
        assertThat(Theorem.parse("t", "show 1 <= 2").assertProved().verdict()).isEqualTo(ProofVerdict.PROVED);
    }

    private void assertWarns(String warning, Object... arguments) throws IOException {
        Path report = folder.resolve("report.html");
        assertThat(prove(arguments, "--report", report).out().lines())
                .anyMatch(line -> line.startsWith("warning: ") && line.contains(warning));
        assertThat(Files.readString(report).lines())
                .anyMatch(line -> line.contains("class=\"warning\"") && line.contains(warning));
        Run run = prove(arguments, "--json");
        assertThat(run.json().at("/theorems/0/warnings/0").asText()).contains(warning);
        assertThat(run.json().at("/warnings/0").asText()).contains(warning);
    }

    private static Run prove(Object[] arguments, Object... more) {
        return Run.of(Stream.of(new Object[] {"prove"}, arguments, more)
                .flatMap(Stream::of)
                .toArray());
    }

    private Path file(String id, String lines) throws IOException {
        return Files.writeString(folder.resolve(id + ".theorem"), lines.replace("; ", "\n"));
    }
}
