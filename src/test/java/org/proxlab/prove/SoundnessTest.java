package org.proxlab.prove;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Small theorems, each of which a tempting mistake in the translation or the checkers would decide wrongly. */
class SoundnessTest {
    @TestFactory
    List<DynamicTest> noFalseTheoremIsProvedAndNoTrueOneRefuted() throws IOException {
        try (InputStream in = SoundnessTest.class.getResourceAsStream("true-and-false.txt")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(": ", 2))
                    .map(parts -> dynamicTest(parts[0], () -> check(parts[0], parts[1].replace("; ", "\n"))))
                    .toList();
        }
    }

    private static void check(String name, String text) {
        ProofVerdict verdict = Theorem.parse(name, text).prove().verdict();
        if (name.startsWith("F")) {
            assertThat(verdict).isIn(ProofVerdict.REFUTED, ProofVerdict.UNDECIDED);
        } else {
            assertThat(verdict).isNotEqualTo(ProofVerdict.REFUTED);
        }
    }
}
