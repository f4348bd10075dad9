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

class DroCommandTest {
    @TempDir
    private Path folder;

    private Path file;

    /** With a + b = 1 the costs are 3a - 2, 3 - 3a and -5. */
    @BeforeEach
    void writeScenarios() throws IOException {
        file = Files.writeString(folder.resolve("bets.csv"), "a,offset,b\n1,0,-2\n-1,1,2\n0,-5,0\n");
    }

    private Run dro(String options, Object... more) {
        return Run.of(Stream.of(new Object[] {"dro", file}, options.split(" ", -1), more)
                .flatMap(Stream::of)
                .toArray());
    }

    private Run dro(String table, String constraints, String options) throws IOException {
        Path file = Files.writeString(folder.resolve("constraints.csv"), constraints);
        return Run.withInput(table, (Object[]) ("dro - --json --constraints " + file + " " + options).split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({"--box 0;1", "--box 0;1 --method multipliers", "--radius 1", "--box 0;1 --sigma 0.01"})
    void aCapOnOneAssetBinds(String options) throws IOException {
        Run run = dro("a,b\n1,-2\n-1,2\n", "a,relation,rhs\n1,<=,0.6\n", "--sum-to 1 " + options.replace(';', ','));
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.json().at("/point/a").asDouble()).isCloseTo(0.6, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.7|auto|satisfies inequalities 1, 3 together",
                "0.1|smoothing|--method smoothing cannot take inequalities"
            })
    void inequalitiesThatCannotBeUsedAreNamed(double least, String method, String message) throws IOException {
        String constraints = "a,b,relation,rhs\n1,0,>=," + least + "\n1,-1,<=,5\n0,1,>=,0.5\n";
        Run run = dro("a,b\n1,-2\n-1,2\n", constraints, "--sum-to 1 --box 0,1 --method " + method);
        assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({
        "simplex, auto, 0.5",
        "cvar:0.5, multipliers, 0.5",
        "cvar:0, auto, -1.3333333333",
        "tv:0.1, auto, -0.7833333333"
    })
    void findsTheOptimum(String ambiguity, String method, double optimum) {
        Run run = dro("--sum-to 1 --box 0,1 --json --ambiguity", ambiguity, "--method", method);

        JsonNode json = run.json();
        assertThat(run.exitCode()).isZero();
        assertThat(json.get("objective").asDouble()).isCloseTo(optimum, within(1e-9));
        assertThat(json.get("lower_bound").asDouble()).isCloseTo(optimum, within(1e-9));
        assertThat(json.get("point").fieldNames()).toIterable().containsExactly("a", "b");
        assertThat(json.get("distribution")).hasSize(3);
    }

    @Test
    void printsAndWritesTheDecisionWithItsWorstCase() throws IOException {
        Path table = folder.resolve("out.csv");
        Path page = folder.resolve("out.html");

        Run run = dro("--ambiguity simplex --sum-to 1 --box 0,1 --output", table, "--report", page);

        assertThat(run.out())
                .contains("Optimal decision", "0.83333333", "weight on 2 of 3 scenarios", "no decision is better");
        assertThat(Files.readString(table)).contains("a,0.8333333");
        assertThat(Files.readString(page)).contains("<svg", "weighted above", "equal share");
    }

    @Test
    void aNonConvexAnswerIsOnlyTheBestFound() {
        Run run = dro("--ambiguity simplex --sum-to 1 --box 0,1 --sigma 0.5 --starts 5");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("Best decision found", "not ruled out", "multistart");
    }

    @ParameterizedTest
    @CsvSource({"smoothing", "epochs"})
    void aWeightThatLeavesTheSmoothingUnboundedGetsASmallerC(String method) {
        Run run = dro(
                "--ambiguity simplex --radius 1 --sigma 1 --penalty-weight 3 --max-iterations 5 --audit --json --method",
                method);

        JsonNode json = run.json();
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err()).contains("C was cut");
        assertThat(json.at("/penalty/c").asDouble()).isLessThan(1 / 2.0 - 1 / 3.0);
        assertThat(json.at("/audit/held").asBoolean()).isTrue();
        assertThat(Math.hypot(
                        json.at("/point/a").asDouble(), json.at("/point/b").asDouble()))
                .isLessThan(1 + 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --ambiguity cvar --radius 1                                          | cvar:LEVEL
            --ambiguity tv:wide --radius 1                                       | 'tv:wide'
            --ambiguity cvar:95 --radius 1                                       | below 1
            --ambiguity simplex                                                  | --radius
            --radius 1 --sigma -1                                                | --sigma
            --radius 1 --starts 3 --method multipliers                           | --starts
            --box 0,1 --sum-to 3                                                 | feasible set is empty
            --radius 1 --sum-to 3                                                | feasible set is empty
            --radius 1 --sigma 1 --method smoothing --penalty-weight 2           | must exceed 2
            """)
    void badInputGetsOneMessage(String options, String cause) {
        Run run = dro(options);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause);
    }
}
