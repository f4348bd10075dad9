package org.proxlab.prove;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.proxlab.prove.internal.algebra.Fractions;

/** Pins what the searches for weights, signs and counterexamples find. Each theorem needs something that no other does. */
class SearchForAllTest {
    static Stream<Theorem> trueOnes() throws IOException {
        return theorems("true-for-all.txt");
    }

    static Stream<Theorem> falseOnes() throws IOException {
        return theorems("false-for-all.txt");
    }

    static Stream<Theorem> classics() {
        return Theorem.shipped().stream().filter(theorem -> theorem.group().equals("classics-for-all"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("trueOnes")
    void findsAProofWith(Theorem theorem) {
        assertProvedWhole(theorem);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("classics")
    @Tag("long")
    void provesEachClassic(Theorem theorem) {
        assertProvedWhole(theorem);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("falseOnes")
    void findsTheSimplestFailureAt(Theorem theorem) {
        assertThat(theorem.prove().toString()).contains("(" + theorem.id() + "): refuted");
    }

    @Test
    void findsAFailureBetweenTwoCloseRoots() {
        Conclusion conclusion = Theorem.parse("dip", "any t in [0, 1]\nshow 0 <= (t - 0.700001) * (t - 0.700002)")
                .prove();

        assertThat(conclusion.verdict()).isEqualTo(ProofVerdict.REFUTED);
        assertThat(Fractions.parse(conclusion.parameters().get("t")).doubleValue())
                .isStrictlyBetween(0.700001, 0.700002);
    }

    @Test
    void saysThatADenominatorChangesSign() {
        Conclusion conclusion = Theorem.parse("pole", "any t in [0, 1]\nshow 0 <= 1 / (3 * t - 1)^2")
                .prove();

        assertThat(conclusion.verdict()).isEqualTo(ProofVerdict.UNDECIDED);
        assertThat(conclusion.explanation()).contains("line 2", "3 * t - 1 changes sign");
    }

    private static void assertProvedWhole(Theorem theorem) {
        Conclusion conclusion = theorem.assertProved();

        assertThat(conclusion.forAll()).isNotEmpty();
        assertThat(conclusion.warnings()).isEmpty();
        assertThat(theorem.verify(conclusion.certificate().orElseThrow()).verdict())
                .isEqualTo(ProofVerdict.PROVED);
    }

    /** Each theorem in the file follows a line with "==" and its id. */
    private static Stream<Theorem> theorems(String file) throws IOException {
        try (InputStream in = SearchForAllTest.class.getResourceAsStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .transform(Pattern.compile("(?m)^== ")::splitAsStream)
                    .filter(part -> !part.isEmpty())
                    .map(part -> Theorem.parse(
                            part.lines().findFirst().orElseThrow(), part.substring(part.indexOf('\n') + 1)));
        }
    }
}
