package org.proxlab.prove;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Small theorems with known verdicts. The files say how they are written. */
class SoundnessTest {
    private static final Map<String, ProofVerdict> VERDICTS = Map.of(
            "T", ProofVerdict.PROVED,
            "F", ProofVerdict.REFUTED,
            "T?", ProofVerdict.UNDECIDED,
            "F?", ProofVerdict.UNDECIDED);

    @TestFactory
    List<DynamicTest> temptingMistakesAreNotMade() throws IOException {
        return tests("true-and-false.txt");
    }

    @TestFactory
    List<DynamicTest> degenerateAndBadlyScaledTheoremsAreDecided() throws IOException {
        return tests("degenerate.txt");
    }

    @TestFactory
    List<DynamicTest> noEndPassOrIndexIsOverlookedInAProofForAllParameters() throws IOException {
        return tests("for-all.txt");
    }

    private static List<DynamicTest> tests(String file) throws IOException {
        try (InputStream in = SoundnessTest.class.getResourceAsStream(file)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(": ", 2))
                    .map(parts -> dynamicTest(parts[0], () -> check(parts[0], parts[1].replace("; ", "\n"))))
                    .toList();
        }
    }

    private static void check(String name, String text) {
        assertThat(Theorem.parse(name, text).prove().verdict())
                .as(name)
                .isEqualTo(VERDICTS.get(name.substring(0, name.indexOf(' '))));
    }
}
