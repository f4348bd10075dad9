package org.proxlab.models.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proxlab.models.regression.internal.model.ColumnProducts;

/** Tables that are large enough for their products to be shared between threads. */
class WideProductsTest {
    private final Random random = new Random(1);

    private double[] vector(int length) {
        return random.doubles(length, -1, 1).toArray();
    }

    private double[][] matrix(int count, int length) {
        return Stream.generate(() -> vector(length)).limit(count).toArray(double[][]::new);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 70000", "33, 5000", "128, 1024", "129, 1024", "1003, 301"})
    void productsAreThoseOfAMatrixLibrary(int count, int length) {
        double[][] columns = matrix(count, length);
        RealMatrix transposed = MatrixUtils.createRealMatrix(columns);
        double[] x = vector(length);
        double[] factors = vector(count);

        assertThat(ColumnProducts.inner(columns, x)).containsExactly(transposed.operate(x), within(1e-10));
        assertThat(ColumnProducts.combination(columns, factors, length))
                .containsExactly(transposed.preMultiply(factors), within(1e-10));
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
