package org.proxlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.proxlab.FixedSeed;
import org.proxlab.io.operators.OperatorCheck;
import org.proxlab.io.operators.Programs;

/**
 * Checks every fourth of the faulty NumPy families and their sound twins. With {@code -Dproxlab.specimenSeeds=20} it
 * checks all of them, on so many seeds.
 */
@Tag("long")
class SpecimensTest {
    private static final String SEEDS = "proxlab.specimenSeeds";
    private static final Path SPECIMENS = Path.of("src/test/resources/specimens/families.py");
    private static final Pattern TWINS = Pattern.compile("(?m)^@twins\\(\"([^\"]+)\".*\\Rdef (\\w+)");

    /** For each pair of twins, the laws that may be named as the root cause. */
    private static final Map<String, List<String>> CAUSES = new LinkedHashMap<>();

    @BeforeAll
    static void readCauses() throws IOException {
        Programs.require(OperatorCheck.DEFAULT_PYTHON, "-c", "import numpy");
        List<MatchResult> twins =
                TWINS.matcher(Files.readString(SPECIMENS)).results().toList();
        int stride = Integer.getInteger(SEEDS) == null ? 4 : 1;
        for (int i = 0; i < twins.size(); i += stride) {
            CAUSES.put(twins.get(i).group(2), List.of(twins.get(i).group(1).split("\\|")));
        }
    }

    static LongStream seeds() {
        return LongStream.range(0, Integer.getInteger(SEEDS, 1)).map(k -> FixedSeed.VALUE + k);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachFaultIsFoundWithItsCause(long seed) {
        List<String> missed = new ArrayList<>();
        rootCauses("faulty_", seed).forEach((name, found) -> {
            if (found.isEmpty() || !CAUSES.get(name).containsAll(found.keySet())) {
                missed.add(name + ": " + found);
            }
        });
        assertThat(missed).as("seed %d", seed).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noSoundTwinIsAccused(long seed) {
        assertThat(rootCauses("sound_", seed).entrySet())
                .filteredOn(twin -> !twin.getValue().isEmpty())
                .as("seed %d", seed)
                .isEmpty();
    }

    /** Returns, for each twin, the message of each law that failed and that no other failure explains. */
    private static Map<String, Map<String, String>> rootCauses(String prefix, long seed) {
        List<Object> words = new ArrayList<>(List.of("check", SPECIMENS, "--json", "--cache=none", "--seed", seed));
        CAUSES.keySet().forEach(name -> words.add("--only=" + prefix + name));
        Map<String, Map<String, String>> byTwin = new LinkedHashMap<>();
        for (JsonNode operator : Run.of(words.toArray()).json().get("operators")) {
            Map<String, String> causes = new LinkedHashMap<>();
            for (JsonNode law : operator.get("laws")) {
                if (law.get("status").asText().equals("failed") && !law.has("cause")) {
                    causes.put(law.get("name").asText(), law.get("message").asText());
                }
            }
            byTwin.put(operator.get("name").asText().substring(prefix.length()), causes);
        }
        assertThat(byTwin.keySet()).isNotEmpty().isEqualTo(CAUSES.keySet());
        return byTwin;
    }
}
