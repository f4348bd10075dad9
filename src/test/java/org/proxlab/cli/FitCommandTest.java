package org.proxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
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
                "--cv 1 | at least 2 folds",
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
