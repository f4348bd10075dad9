package org.proxlab.prove;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.checker.Evaluation;
import org.proxlab.prove.internal.checker.Example;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.translation.Script;

/**
 * A stored certificate names conditions by keys, and unknowns by position. Both follow from the order of translation, so
 * each key must go on meaning the same expression. The checksum covers the keys and their values at one fixed instance.
 */
class ReleasedConditionsTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "released-conditions.csv", numLinesToSkip = 1)
    void eachKeyMeansWhatItMeantInFormat1(String id, int conditions, String checksum) {
        Implication theorem = translated(id);

        assertThat(theorem.conditions()).hasSize(conditions);
        assertThat(checksum(theorem)).isEqualTo(checksum);
    }

    private static Implication translated(String id) {
        return Script.parse(id, Theorem.shipped(id).text()).implication().withReserve();
    }

    private static String checksum(Implication theorem) {
        Random random = new Random(1);
        BigFraction[][] vectors = Stream.generate(() -> wholeNumbers(random, 3))
                .limit(theorem.vectorCount())
                .toArray(BigFraction[][]::new);
        Evaluation at = new Evaluation(new Example(vectors, wholeNumbers(random, theorem.valueCount()), Map.of()));
        StringBuilder text = new StringBuilder(at.of(theorem.left()) + " <= " + at.of(theorem.right()));
        for (Condition condition : theorem.conditions()) {
            text.append('\n').append(condition.key()).append(condition.equality() ? " = " : " >= ");
            Stream.of(condition.matrix()).<Scalar>flatMap(Stream::of).forEach(entry -> text.append(at.of(entry)));
        }
        CRC32 sum = new CRC32();
        sum.update(text.toString().getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(sum.getValue());
    }

    private static BigFraction[] wholeNumbers(Random random, int count) {
        return random.ints(count, 1, 1000).mapToObj(BigFraction::new).toArray(BigFraction[]::new);
    }
}
