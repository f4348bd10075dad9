package org.proxlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitCommandTest {
    private static final String STACK_LOSS = "src/main/resources/samples/stackloss.csv";

    @TempDir
    Path folder;

    private static Run stackLoss(String options, Object... more) {
        Stream<String> words = Arrays.stream(("fit " + STACK_LOSS + " --response stack.loss " + options).split(" "));
        return Run.of(Stream.concat(words, Arrays.stream(more)).toArray());
    }

    /** Both sets of figures are those that textbooks print for these data. */
    @ParameterizedTest
    @CsvSource({"squared, -39.9197, 0.7156, 1.2953, -0.1521", "absolute, -39.6899, 0.8319, 0.5739, -0.0609"})
    void unpenalisedFitsAreTheClassicalOnes(String loss, double intercept, double air, double water, double acid) {
        JsonNode answer = stackLoss("--lambda 0 --json --loss " + loss).json();
        assertThat(answer.get("method").asText()).isEqualTo("active-set");
        assertThat(answer.get("intercept").asDouble()).isCloseTo(intercept, within(1e-4));
        assertThat(answer.get("coefficients")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .containsExactly(new double[] {air, water, acid}, within(1e-4));
    }

    @Test
    void anOperatorFileAndTheGeneralSolverAgreeWithDifferences() throws IOException {
        Path d = Files.writeString(folder.resolve("d.csv"), "Water.Temp,Air.Flow,Acid.Conc.\n1,-1,0\n-1,0,1\n");
        String model = "--loss huber --lambda 0.5 --sum-to 1 --standardize --json --operator";
        double objective =
                stackLoss(model, "differences").json().get("objective").asDouble();
        assertThat(stackLoss(model, d).json().get("objective").asDouble()).isCloseTo(objective, within(1e-9));
        assertThat(stackLoss(model, d, "--method", "multipliers")
                        .json()
                        .get("objective")
                        .asDouble())
                .isCloseTo(objective, within(1e-6));
    }

    /** With x = (2, -2), L_h is 4, and the gradient in (β, intercept) is (4β - 8, intercept - 1). */
    @Test
    void smoothingReportsThePapersIterate() {
        double beta = 0;
        double intercept = 0;
        for (int k = 1; k <= 5; k++) {
            double mu = 0.5 / Math.sqrt(k);
            double step = 1 / (4 + 1 / mu);
            beta -= step * (4 * beta - 8 + Math.min(3, beta / mu));
            intercept -= step * (intercept - 1);
        }
        String command =
                "fit - --response y --lambda 3 --method smoothing --alpha 0.5 --c 0.5 --max-iterations 5 --json";
        Run run = Run.withInput("x,y\n2,5\n-2,-3\n", (Object[]) command.split(" "));
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.json().get("status").asText()).isEqualTo("iteration_limit");
        assertThat(run.json().at("/coefficients/x").asDouble()).isCloseTo(beta, within(1e-6));
        assertThat(run.json().get("intercept").asDouble()).isCloseTo(intercept, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"smoothing --loss absolute", "epochs --loss geman-mcclure --penalty mcp"})
    void theAuditHolds(String options) {
        JsonNode answer = stackLoss("--lambda 0.5 --sum-to 1 --max-iterations 300 --audit --json --method " + options)
                .json();
        assertThat(answer.at("/audit/held").asBoolean()).isTrue();
        assertThat(answer.at("/audit/checks")).isNotEmpty();
    }

    @Test
    void aPathListsOnlyNonZeroCoefficients() throws IOException {
        Path output = folder.resolve("path.csv");
        JsonNode path = stackLoss("--path --json --output", output).json().get("path");
        assertThat(path).hasSize(100);
        assertThat(path.at("/0/coefficients")).isEmpty();
        assertThat(path.at("/99/lambda").asDouble())
                .isCloseTo(path.at("/0/lambda").asDouble() / 100, within(1e-12));
        assertThat(path)
                .allSatisfy(
                        fit -> assertThat(fit.get("duality_gap").doubleValue()).isLessThan(1e-6));
        assertThat(Files.readAllLines(output)).hasSize(101).first().asString().endsWith("Water.Temp,Acid.Conc.");
    }

    @Test
    void crossValidationReportsBothChoicesAndPlotsThem() throws IOException {
        Path report = folder.resolve("cv.html");
        JsonNode answer = stackLoss("--cv 3 --path 12 --json --report", report).json();
        assertThat(answer.get("lambda")).isEqualTo(answer.at("/cv/best/lambda"));
        assertThat(answer.get("objective")).isEqualTo(answer.at("/cv/best/objective"));
        assertThat(answer.at("/cv/one_standard_error/lambda").asDouble())
                .isGreaterThanOrEqualTo(answer.get("lambda").asDouble());
        assertThat(Files.readString(report)).contains("held-out loss", "Path", "Convergence", "Air.Flow");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1269,443,1812,368", "Total,443,1812,368", "60.43,21.1,86.29,17.52"})
    void aRowOfTotalsIsDataOnlyWhenAsked(String row) throws IOException {
        String table = Files.readString(Path.of(STACK_LOSS)) + row;
        String command = "fit - --response stack.loss --lambda 0";
        assertThat(Run.withInput(table, (Object[]) command.split(" ")).out()).contains("21 observations", "-39.919674");
        Run kept = Run.withInput(table, (Object[]) (command + " --keep-totals").split(" "));
        assertThat(kept.out() + kept.err()).contains(row.startsWith("T") ? "--skip-lines 23" : "22 observations");
    }

    @Test
    void aBoundIsTheSameAsAnInequalityThatBinds() throws IOException {
        Path cap =
                Files.writeString(folder.resolve("c.csv"), "Water.Temp,Acid.Conc.,relation,rhs\n1,0,<=,1\n0,1,>=,0\n");
        JsonNode bounded = stackLoss("--lambda 0 --json --bounds 0,1").json();
        assertThat(bounded.at("/coefficients/Water.Temp").asDouble()).isEqualTo(1);
        assertThat(bounded.at("/coefficients/Acid.Conc.").asDouble()).isZero();
        assertThat(stackLoss("--lambda 0 --json --constraints", cap)
                        .json()
                        .get("objective")
                        .asDouble())
                .isCloseTo(bounded.get("objective").asDouble(), within(1e-9));
    }

    /** Of the 21 responses, 20 is the 17th in size, and 0.8 × 21 = 16.8. */
    @Test
    void theEmptyQuantileModelIsTheQuantile() {
        JsonNode answer = stackLoss("--lambda 100 --loss quantile --tau 0.8 --bounds -inf,inf --json")
                .json();
        assertThat(answer.get("intercept").asDouble()).isCloseTo(20, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"donn\\303\\251es.csv --response y", "- --response Gr\\303\\266sse"})
    @EnabledOnOs(OS.LINUX)
    void namesThatALocaleGarblesGetAClearMessage(String arguments) throws Exception {
        // The shell writes the bytes, since this JVM's own locale may not allow them.
        ProcessBuilder command = new ProcessBuilder(
                "sh",
                "-c",
                "\"$0\" -cp \"$1\" " + Main.class.getName() + " fit --lambda 0 $(printf -- '" + arguments
                        + "') </dev/null",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                System.getProperty("java.class.path"));
        command.environment().put("LC_ALL", "xx_YY.UTF-8");
        Process process = command.redirectErrorStream(true).start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("Set LC_ALL=C.UTF-8");
        assertThat(process.waitFor()).isEqualTo(ExitCode.BAD_INPUT);
    }

    @Test
    void aNonConvexFitIsNotCalledAnOptimum() {
        assertThat(stackLoss("--lambda 1 --penalty scad").out()).contains("stationary point", "theta 3.7");
    }

    @Test
    void separableClassesAreNamed() {
        String command = "fit - --response y --loss logistic --lambda 0";
        Run run = Run.withInput("x,k,y\n1,7,0\n2,7,0\n3,7,1\n", (Object[]) command.split(" "));
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err()).contains("separable", "constant");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--json | --lambda L, --path or --cv",
                "--lambda 1 --path | excludes",
                "--lambda -1 | --lambda must be",
                "--cv 1 | --cv must be a whole number from 2 to 10,000",
                "--cv 2000000000 | --cv must be a whole number from 2 to 10,000",
                "--path 100000000 | --path must be a whole number from 1 to 10,000",
                "--path --save model.json | --save stores one fit",
                "--lambda 1 --tau 0.5 | --tau needs --loss quantile",
                "--lambda 1 --loss quantile --tau 1 | --tau must lie",
                "--lambda 1 --bounds 1 | --bounds needs two numbers",
                "--lambda 1 --bounds NaN,1 | --bounds needs two numbers",
                "--lambda 1 --bounds 2,1 | --bounds leaves no",
                "--lambda 1 --bounds inf,inf | --bounds leaves no",
                "--lambda 1 --bounds 0,1 --method smoothing | bounds",
                "--lambda 1 --positive yes | --positive needs --loss logistic",
                "--lambda 1 --pseudo-count 1 | --pseudo-count needs --composition",
                "--lambda 1 --ignore stack.loss | take it out of --ignore",
                "--cv 22 | the 21 observations",
                "--path --min-ratio 1 | --min-ratio must lie",
                "--lambda 1 --theta 3 | --theta needs",
                "--lambda 1 --loss huber --delta 0 | delta must be positive",
                "--lambda 1 --loss logistic | from 0 to 1",
                "--lambda 1 --operator diferences | identity, differences or a file"
            })
    void badOptionsAreRefused(String options, String cause) {
        Run run = stackLoss(options);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
