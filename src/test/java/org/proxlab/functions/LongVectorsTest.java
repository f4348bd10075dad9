package org.proxlab.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.proxlab.FixedSeed;
import org.proxlab.functions.norms.MaxNorm;
import org.proxlab.functions.norms.SortedL1Norm;
import org.proxlab.functions.norms.SumOfLargest;
import org.proxlab.functions.norms.TotalVariation;
import org.proxlab.linear.Vectors;

/** The laws use short vectors. Here the operators that sort, select or sweep meet long ones, and their dual certificates. */
class LongVectorsTest {
    private static final int N = 20_000;
    private static final double MU = 0.7;

    enum Shape {
        NOISE,
        RAMP,
        STAIRS,
        TIES;

        double[] vector() {
            SplittableRandom random = new SplittableRandom(FixedSeed.VALUE);
            return IntStream.range(0, N)
                    .mapToDouble(i -> switch (this) {
                        case NOISE -> random.nextGaussian();
                        case RAMP -> 6.0 * i / N - 3;
                        case STAIRS -> Math.floorDiv(i, 1000) % 3 + 0.1 * random.nextGaussian();
                        case TIES -> random.nextInt(-2, 3);
                    })
                    .toArray();
        }
    }

    /** For a g that is positively homogeneous, v = (x - p) / mu must have ⟨v, p⟩ = g(p). Returns v. */
    private static double[] subgradient(ProxFunction g, double[] x) {
        double[] p = g.prox(x, MU);
        double[] v = Vectors.combine(1 / MU, x, -1 / MU, p);
        assertThat(Vectors.dot(v, p)).isCloseTo(g.value(p), within(1e-12 * Vectors.squaredNorm(x)));
        return v;
    }

    private static double[] runningSums(DoubleStream terms) {
        double[] sums = terms.toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        return sums;
    }

    @ParameterizedTest
    @EnumSource
    void totalVariation(Shape shape) {
        double[] sums = runningSums(Arrays.stream(subgradient(new TotalVariation(5), shape.vector())));
        assertThat(Vectors.maxNorm(sums)).isLessThan(5 + 1e-8);
        assertThat(sums[N - 1]).isCloseTo(0, within(1e-8));
    }

    @ParameterizedTest
    @EnumSource
    void sortedL1(Shape shape) {
        double[] weights = IntStream.range(0, N)
                .mapToDouble(i -> Math.log((double) N / (i + 1)))
                .toArray();
        double[] v = subgradient(new SortedL1Norm(weights), shape.vector());
        double[] negatedSizes = Arrays.stream(v).map(t -> -Math.abs(t)).sorted().toArray();
        double[] room = runningSums(Arrays.stream(Vectors.combine(1, weights, 1, negatedSizes)));
        assertThat(Arrays.stream(room).min().orElseThrow()).isGreaterThan(-1e-8);
    }

    @ParameterizedTest
    @EnumSource
    void maxNorm(Shape shape) {
        double[] v = subgradient(new MaxNorm(500), shape.vector());
        assertThat(Arrays.stream(v).map(Math::abs).sum()).isCloseTo(500, within(1e-8));
    }

    @ParameterizedTest
    @EnumSource
    void sumOfLargest(Shape shape) {
        double[] v = subgradient(new SumOfLargest(5000), shape.vector());
        assertThat(Arrays.stream(v).sum()).isCloseTo(5000, within(1e-8));
        assertThat(Arrays.stream(v).map(t -> Math.abs(t - 0.5)).max().orElseThrow())
                .isLessThan(0.5 + 1e-12);
    }
}
