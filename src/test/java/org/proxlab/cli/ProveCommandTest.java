package org.proxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProveCommandTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeTheorem() throws IOException {
        file = Files.writeString(folder.resolve("step.theorem"), """
                # A gradient step is <nonexpansive>.
                let h = 1 in [0.5, 3]
                function f: convex, smooth 1
                point best minimises f
                point x
                show |x - h * grad(f, x) - best|^2 <= |x - best|^2
                """);
    }

    @Test
    void printsTheVerdictAsText() {
        Run run = Run.of("prove", file);
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).startsWith("step (h = 1): proved\n").contains("exact arithmetic");
    }

    @Test
    void refutesWithAnExplicitFunctionAndItsPlot() throws IOException {
        Path report = folder.resolve("step.html");
        Run run = Run.of("prove", file, "--set", "h=5/2", "--json", "--report", report);
        JsonNode theorem = run.json().at("/theorems/0");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(theorem.get("verdict").asText()).isEqualTo("refuted");
        assertThat(theorem.at("/parameters/h").asDouble()).isEqualTo(2.5);
        assertThat(theorem.get("tightness").asDouble()).isCloseTo(2.25, within(1e-6));
        assertThat(theorem.get("proved_factor").isNull()).isTrue();
        assertThat(theorem.at("/counterexample/dimension").asInt()).isEqualTo(1);
        assertThat(theorem.at("/counterexample/lhs").asDouble())
                .isGreaterThan(theorem.at("/counterexample/rhs").asDouble());
        assertThat(theorem.at("/counterexample/members/0/samples")).hasSize(2);
        assertThat(Files.readString(report)).contains("<svg", "Counterexample", "&lt;nonexpansive&gt;");
    }

    @Test
    void storesAProofAndChecksItAgain() throws IOException {
        Path certificate = folder.resolve("proof.json");
        Path report = folder.resolve("proof.html");
        assertThat(Run.of("prove", file, "--set", "h=2", "--certificate", certificate, "--report", report)
                        .exitCode())
                .isZero();
        assertThat(Files.readString(report)).contains("\\nabla f(x)", "from below by its tangent at");
        Run verified = Run.of("prove", "--verify", certificate);
        assertThat(verified.exitCode()).isZero();
        assertThat(verified.out()).contains("function f: convex, smooth 1", "step (h = 2): proved");

        Files.writeString(certificate, Files.readString(certificate).replace("\"h\": \"2\"", "\"h\": \"2.001\""));
        Run altered = Run.of("prove", "--verify", certificate, "--json");
        assertThat(altered.exitCode()).isEqualTo(1);
        assertThat(altered.json().at("/theorems/0/verdict").asText()).isEqualTo("rejected");
    }

    @Test
    void writesEveryMultiplierInFullAsLatex() throws IOException {
        Path certificate = folder.resolve("proof.json");
        Path latex = folder.resolve("proof.tex");
        String step = "0.1234567890123456789012345678901234567890123456789";
        Files.writeString(file, "# 100% of Pérez’s μ_k\nlet h = 1\nnumber c\nassume c <= 1\nshow h * c ≤ h");
        Run.of("prove", file, "--set", "h=" + step, "--certificate", certificate, "--latex", latex);
        String document = Files.readString(latex);
        assertThat(document.replace("\\allowbreak ", ""))
                .isASCII()
                .contains("100\\% of P\\'{e}rez", "\\item $" + step + " \\times \\bigl[\\,1 \\ge c", "$h\\,c \\le h$");
        assertThat(Run.of("prove", "--verify", certificate, "--latex", latex).exitCode())
                .isZero();
        assertThat(latex).hasContent(document);
    }

    @Test
    void aFalseTheoremLeavesAnEarlierCertificateAlone() throws IOException {
        Path certificate = Files.writeString(folder.resolve("proof.json"), "earlier");
        assertThat(Run.of("prove", file, "--set", "h=3", "--certificate", certificate)
                        .err())
                .contains("was not written");
        assertThat(certificate).hasContent("earlier");
    }

    @Test
    void aSweepReportsTheShrunkDraw() {
        Run run = Run.of("prove", "--json", "--sweep", file);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.json().get("theorems")).hasSize(1);
        assertThat(run.json().at("/theorems/0/parameters/h").asDouble()).isBetween(2.001, 2.1);
        assertThat(Run.of("prove", "--json", "--sweep", file).out()).isEqualTo(run.out());
        assertThat(Run.of("prove", file, "--sweep", 3, "--set", "h=1").exitCode())
                .isZero();
    }

    /** The worst cases are 1 / (4 N h + 2) for a step h up to 1. */
    @Test
    void tabulatesTheWorstCaseOfEachCombination() throws IOException {
        Files.writeString(file, """
                let N = 1
                let h = 1
                function f: convex, smooth 1
                point best minimises f
                point x[0]
                for k = 1 to N
                  x[k] = x[k-1] - h * grad(f, x[k-1])
                end
                show f(x[N]) - f(best) <= |x[0] - best|^2
                """);
        Run run = Run.of("prove", file, "--set", "N=1..2", "--set", "h=min(1/2, 3),1", "--json");
        assertThat(run.exitCode()).isZero();
        assertThat(run.json().findValuesAsText("exact_proved_factor")).containsExactly("0.25", "1/6", "1/6", "0.1");

        Path report = folder.resolve("rate.html");
        assertThat(Run.of("prove", file, "--set", "N=1,3", "--report", report).out())
                .containsPattern("step +3 +proved +0.0714286 +1/14\n");
        assertThat(Files.readString(report)).contains("<svg", "least factor proved");
    }

    @Test
    void provesAFactorForAValueThatIsRefuted() {
        Run run = Run.of("prove", file, "--set", "h=2,2.5,2.71828", "--json");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.json().findValuesAsText("verdict")).containsExactly("proved", "refuted", "refuted");
        assertThat(run.json().at("/theorems/1/proved_factor").asDouble()).isEqualTo(2.25);
        double worst = 1.71828 * 1.71828;
        assertThat(run.json().at("/theorems/2/proved_factor").asDouble()).isBetween(worst, worst * (1 + 1e-5));
    }

    @Test
    void anUndecidedTheoremExitsWithThree() throws IOException {
        Files.writeString(file, "function c: indicator\npoint x\nshow c(x) <= 0");
        assertThat(Run.of("prove", file).exitCode()).isEqualTo(3);
    }

    @Test
    void selectsTheTheoremsThatShip() {
        assertThat(Run.of("prove", "--list", "gradient-descent").out().lines()).hasSize(2);
        assertThat(Run.of("prove", "--list", "--json", "gradient-descent-")
                        .json()
                        .get("theorems")
                        .size())
                .isGreaterThan(2);
        assertThat(Run.of("prove", "picard").exitCode()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            FILE --set h @ --set takes NAME=VALUE
            FILE --set N=2 @ has no parameter N; it has h
            FILE --set h=two @ cannot set h to 'two'
            FILE --set h=1,,2 @ cannot set h to ''
            FILE --set h=0.5..2 @ a range takes two whole numbers
            FILE --set h=3..1 @ this range is empty
            FILE --set h=1..999999999 @ at most 10000 values
            FILE --set h=1..9000,9001..18000 @ at most 10000 combinations
            FILE --sweep 0 @ from 1 to 10000 draws
            FILE --sweep 99999999999 @ from 1 to 10000 draws
            FILE --certificate FILE @ over the input
            FILE --latex FILE @ over the input
            FILE --list --sweep @ --list proves nothing
            FILE --verify FILE @ takes no theorem
            --verify FILE @ not a certificate
            missing.theorem @ missing.theorem
            no-such-id @ see prove --list
            """)
    void refusesBadUsage(String arguments, String message) {
        Run run = Run.of(Stream.of(("prove " + arguments).split(" ", -1))
                .map(word -> word.equals("FILE") ? file : word)
                .toArray());
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
