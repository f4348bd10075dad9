package org.proxlab.models.regression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tables that are large enough for their products to be shared between threads. */
class WideProductsTest {
    private final Random random = new Random(1);

    private double[] vector(int length) {
        return random.doubles(length, -1, 1).toArray();
    }

    private double[][] matrix(int count, int length) {
        return Stream.generate(() -> vector(length)).limit(count).toArray(double[][]::new);
    }

    @Test
    void aPathIsTheSameToTheLastBitWhenNoOtherThreadIsFree() {
        double[][] x = matrix(600, 800);
        double[] y = vector(600);
        List<Fit> shared = Regression.of(x, y).withSumTo(0).path(6, 0.1);

        int helpers = ForkJoinPool.getCommonPoolParallelism();
        Semaphore occupied = new Semaphore(0);
        for (int k = 0; k < helpers; k++) {
            ForkJoinPool.commonPool().execute(occupied::acquireUninterruptibly);
        }
        List<Fit> alone;
        try {
            alone = Regression.of(x, y).withSumTo(0).path(6, 0.1);
        } finally {
            occupied.release(helpers);
        }

        assertThat(shared).allMatch(Fit::converged);
        assertThat(shared.get(5).nonZeros())
                .as("enough columns for several chunks")
                .isGreaterThan(300);
        assertThat(alone)
                .zipSatisfy(
                        shared, (one, other) -> assertThat(one.coefficients()).isEqualTo(other.coefficients()));
    }
}
