package org.proxlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proxlab.FixedSeed;
import org.proxlab.laws.catalogue.Catalogue;

class CheckCommandTest {
    @TempDir
    Path folder;

    /** Writes t² / 2 with this statement for its prox. */
    private Path square(String prox) throws IOException {
        return Files.writeString(folder.resolve("Square.java"), """
                class Square {
                    static int dimension = 1;
                    static double value(double[] x) { return x[0] * x[0] / 2; }
                    static double[] prox(double[] x, double mu) { %s }
                }
                """.formatted(prox));
    }

    @Test
    void aFaultGivesExitOneWithItsCounterexampleInJsonAndInThePage() throws IOException {
        Path page = folder.resolve("report.html");
        Path file = square("System.out.println(\"<b>\"); return new double[] {x[0] / (1 + 2 * mu)};");

        Run run = Run.of("check", file, "--json", "--seed", FixedSeed.VALUE, "--report", page);

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.json().get("passed").asBoolean()).isFalse();
        assertThat(run.json().get("seed").asLong()).isEqualTo(FixedSeed.VALUE);
        JsonNode law = run.json().get("laws").get(3);
        assertThat(law.get("name").asText()).isEqualTo("minimises");
        assertThat(law.get("status").asText()).isEqualTo("failed");
        assertThat(law.get("counterexample").toString()).startsWith("{\"x\":[1.0],\"mu\":1.0,\"better\":[0.5]");
        assertThat(Files.readString(page))
                .contains(law.get("message").asText(), "&lt;b&gt;")
                .doesNotContain("<b>");
    }

    @Test
    void aBuiltInOperatorPassesWithItsParametersShown() {
        Run run = Run.of("check", "--builtin", "huber", "--tries", 50, "--seed", FixedSeed.VALUE);

        assertThat(run.exitCode()).isZero();
        assertThat(run.out())
                .startsWith("Huber[delta=")
                .contains("Tried 50 inputs")
                .doesNotContain("cocoercive");
        assertThat(Run.of("check", "--builtin", "huber", "--tries", 50, "--laws")
                        .out())
                .contains("cocoercive");
    }

    @Test
    void allBuiltInOperatorsAreListedByName() {
        JsonNode json =
                Run.of("check", "--builtin", "all", "--tries", 3, "--json").json();

        assertThat(json.get("operators")).hasSameSizeAs(Catalogue.entries());
        assertThat(json.at("/operators/0/name").asText()).isEqualTo("l1");
        assertThat(json.at("/operators/0/passed").asBoolean()).isTrue();
    }

    @Test
    void badUsageNamesItsCause() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.txt"), "");

        assertRefused(Run.of("check"), "name one thing to check");
        assertRefused(Run.of("check", text, "--builtin", "l1"), "name one thing to check");
        assertRefused(Run.of("check", text), "for another language use --exec");
        assertRefused(Run.of("check", folder.resolve("absent.py")), "absent.py: no such file");
        assertRefused(Run.of("check", "--builtin", "l1", "--tries", 0), "--tries must be a whole number from 1");
        assertRefused(Run.of("check", "--builtin", "l1", "--tries", 2_000_000_000), "from 1 to 1,000,000");
        assertRefused(Run.of("check", "--builtin", "l1", "--only", "l1"), "names no family");
        assertRefused(Run.of("check", text, "--report", text), "over the input");
    }

    private static void assertRefused(Run run, String cause) {
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(cause).hasLineCount(1);
    }

    @Test
    void anOperatorThatCallsSystemExitCannotPass() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "check",
                        square("System.exit(0); return x;").toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("called System.exit.");
        assertThat(process.waitFor()).isEqualTo(1);
    }
}
