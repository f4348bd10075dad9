package org.proxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisperseCommandTest {
    private static final String CORNERS = "x,y\n0,0\n0,2\n2,0\n2,2\n";
    private static final String TWO_POINTS = "x,y,z\n1,0.2,0.1\n0.3,1.2,0.4\n";

    @TempDir
    Path folder;

    private static Run disperse(String points, String options, Object... more) {
        Stream<String> words = Stream.of(("disperse - " + options).split(" "));
        return Run.withInput(points, Stream.concat(words, Stream.of(more)).toArray());
    }

    @Test
    void printsThePointItsNearestRowsAndTheBound() {
        Run run = disperse(CORNERS, "--box 0,2 --json");
        JsonNode answer = run.json();

        assertThat(run.exitCode()).isZero();
        assertThat(answer.at("/point/y").asDouble()).isCloseTo(1, within(1e-12));
        assertThat(answer.get("objective").asDouble()).isCloseTo(2, within(1e-12));
        assertThat(answer.get("nearest")).map(JsonNode::asInt).containsExactly(1, 2, 3, 4);
        assertThat(answer.get("upper_bound").asDouble()).isCloseTo(4, within(1e-12));
        assertThat(answer.get("optimal").asBoolean()).isFalse();
    }

    @Test
    void callsAPointOptimalOnlyWhenItMeetsTheBound() {
        assertThat(disperse(CORNERS, "--box 0,2").out()).contains("Best point found", "not met");
        assertThat(disperse("x\n3\n", "--radius 1").out())
                .contains("Optimal point", "4 to row 1", "no point is better");
    }

    @ParameterizedTest
    @CsvSource({"smoothing,affine", "smoothing,copies", "epochs,affine", "epochs,copies"})
    void thePapersAlgorithmsGiveAFeasiblePointAndPassTheirAudit(String method, String formulation) {
        Run run = disperse(
                TWO_POINTS,
                "--radius 1 --sum-to 0 --max-iterations 1000 --audit --json",
                "--method",
                method,
                "--formulation",
                formulation);
        JsonNode answer = run.json();
        double squaredNorm = answer.get("point")
                .valueStream()
                .mapToDouble(x -> x.asDouble() * x.asDouble())
                .sum();

        assertThat(run.exitCode()).isEqualTo(ExitCode.STOPPED_SHORT);
        assertThat(squaredNorm).isCloseTo(1, within(1e-12));
        assertThat(answer.at("/penalty/distance").asDouble()).isPositive();
        assertThat(answer.at("/audit/held").asBoolean()).isTrue();
    }

    @Test
    void saysWhenCIsCut() {
        Run run = disperse(TWO_POINTS, "--radius 1 --method smoothing --penalty-weight 3 --max-iterations 100");

        assertThat(run.err()).contains("C was cut to 0.0833");
        assertThat(run.out()).contains("At penalty weight 3 the run ended", "NOT converged");
    }

    @Test
    void drawsAMapOfAPlaneRegionAndDistancesOtherwise() throws IOException {
        Path page = folder.resolve("page.html");
        Path table = folder.resolve("point.csv");

        disperse(TWO_POINTS, "--box 0,1 --sum-to 1", "--report", page, "--output", table);
        assertThat(Files.readString(page)).contains("empty ball and its centre", "turned into it");
        assertThat(Files.readAllLines(table)).containsExactly("name,value", "x,0", "y,0", "z,1");

        disperse(TWO_POINTS, "--radius 1", "--report", page);
        assertThat(Files.readString(page)).contains("distance from the answer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --seed 1                                            | exactly one of --radius
            --radius 1 --box 0,1                                | exactly one of --radius
            --radius -1                                         | --radius must be
            --box 1                                             | --box needs two numbers
            --box 0,high                                        | --box needs two numbers
            --box 1,0                                           | is empty
            --box 0,1 --sum-to 3                                | is empty
            --radius 1 --sum-to 3                               | is empty
            --radius 1 --starts 0                               | --starts must be a whole number from 1
            --radius 1 --starts 5 --method epochs               | --starts needs --method auto
            --radius 1 --formulation copies                     | --formulation needs
            --radius 1 --penalty-weight 100                     | --penalty-weight needs
            --radius 1 --penalty-weight 2 --method smoothing    | must exceed 2
            """)
    void badOptionsGetOneMessage(String options, String message) {
        Run run = disperse(CORNERS, options);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }
}
