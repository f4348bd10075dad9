package org.proxlab.paper;

import static java.lang.Math.pow;
import static net.jqwik.api.Combinators.combine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proxlab.arbitraries.Reals.matrices;
import static org.proxlab.arbitraries.Reals.upTo;
import static org.proxlab.paper.oracles.Accuracy.withinRounding;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.proxlab.arbitraries.Operators;
import org.proxlab.check.Oracles;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.suprema.MaxNegativeSquaredDistance;
import org.proxlab.functions.suprema.SortedWeights;
import org.proxlab.linear.Vectors;

/** The prox of f(x) = max -|x_i - ξ_i|² moves each block away from its centre, by a weight that solves (21). */
@Tag("paper")
@Label("Proposition 5.1: the prox of the largest negative squared distance")
class Proposition5_1_ProxOfNegativeDistancesTest {
    record Blocks(double[][] x, double[][] centres) {
        double[] distances() {
            return IntStream.range(0, x.length)
                    .mapToDouble(i -> Vectors.distance(x[i], centres[i]))
                    .toArray();
        }
    }

    @Property
    @Label("Proposition 5.1: block i of the prox is (x_i - 2 mu p_i ξ_i) / (1 - 2 mu p_i)")
    void theFormulaGivesTheProx(@ForAll("blocks") Blocks blocks, @ForAll("steps") double mu) {
        ProxFunction f = new MaxNegativeSquaredDistance(blocks.centres());
        double[] x = Stream.of(blocks.x()).flatMapToDouble(Arrays::stream).toArray();
        double least = leastProxObjective(blocks.distances(), mu);

        double[] y = SortedWeights.prox(blocks.centres(), x, mu);

        assertThat(f.value(y) + Vectors.squaredDistance(y, x) / (2 * mu)).isCloseTo(least, withinRounding(least));
        assertThat(f.prox(x, mu)).containsExactly(y, withinRounding(Vectors.norm(y)));
    }

    /** f(y) ≤ -r² once every block is r away from its centre, and the cheapest way there is straight outwards. */
    private static double leastProxObjective(double[] distances, double mu) {
        DoubleUnaryOperator atRadius = r -> -r * r
                + Arrays.stream(distances).map(d -> pow(Math.max(0, r - d), 2)).sum() / (2 * mu);
        return Oracles.minimize(atRadius, 0, Vectors.maxNorm(distances) / (1 - 2 * mu))
                .value();
    }

    @Provide
    Arbitrary<Blocks> blocks() {
        return combine(upTo(5), upTo(3))
                .flatAs((count, length) -> combine(matrices(count, length), matrices(count, length))
                        .as(Blocks::new));
    }

    @Provide
    Arbitrary<Double> steps() {
        return Operators.steps(2);
    }
}
