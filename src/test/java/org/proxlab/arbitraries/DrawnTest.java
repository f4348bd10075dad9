package org.proxlab.arbitraries;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.Shrinkable;
import org.proxlab.FixedSeed;

class DrawnTest {
    private final Arbitrary<double[]> vectors = Drawn.by(random -> DoubleStream.generate(random::nextGaussian)
            .limit(random.nextInt(2, 30))
            .toArray());

    @Example
    void aFailureShrinksToTheLeastSizeAndShortNumbers() {
        double[] shrunk = shrunk(x -> Arrays.stream(x).anyMatch(entry -> entry > 0.5));

        assertThat(shrunk).containsExactlyInAnyOrder(0, 1);
    }

    private double[] shrunk(Predicate<double[]> fails) {
        Predicate<Shrinkable<double[]>> stillFails = candidate -> fails.test(candidate.value());
        Shrinkable<double[]> failure = vectors.generator(1).stream(new Random(FixedSeed.VALUE))
                .filter(candidate -> candidate.value().length > 10 && candidate.value()[0] > 0.5)
                .findFirst()
                .orElseThrow();
        while (true) {
            Optional<Shrinkable<double[]>> simpler =
                    failure.shrink().filter(stillFails).findFirst();
            if (simpler.isEmpty()) {
                return failure.value();
            }
            failure = simpler.get();
        }
    }
}
