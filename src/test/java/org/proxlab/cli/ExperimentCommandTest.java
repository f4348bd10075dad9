package org.proxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proxlab.FixedSeed;

class ExperimentCommandTest {
    @Test
    @Tag("long")
    void holdsEveryMethodAgainstTheExactOptimum(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("experiment.html");
        JsonNode result = Run.of("experiment", "--instances", 1, "--seed", FixedSeed.VALUE, "--json", "--report", page)
                .json();

        assertThat(result.get("warnings")).isEmpty();
        assertThat(result.at("/default/shortfall/0").asDouble(1)).isCloseTo(0, within(1e-9));
        assertThat(result.get("rounds"))
                .map(round -> round.get("lambda").asInt())
                .containsExactly(100, 200);
        for (JsonNode round : result.get("rounds")) {
            JsonNode methods = round.get("methods");
            assertThat(methods)
                    .hasSize(4)
                    .allMatch(method -> method.at("/shortfall/0").asDouble(-1) > -1e-9);
            assertThat(methods.at("/0/objective/0").asDouble())
                    .as("Algorithm 3 with the printed prox and with the fast one")
                    .isCloseTo(methods.at("/2/objective/0").asDouble(), within(1e-4));
            assertThat(round.findValuesAsText("verdict")).containsOnly("undecided");
        }
        assertThat(Files.readString(page)).contains("Algorithm 4 is faster?", "milliseconds");
    }

    @Test
    void refusesNoInstances() {
        Run run = Run.of("experiment", "--instances", 0);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("--instances must be a whole number from 1 to 100,000");
    }
}
