package org.proxlab.linear;

import static net.jqwik.api.Combinators.combine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.arbitraries.Reals.vectors;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.proxlab.arbitraries.Maps;
import org.proxlab.arbitraries.Reals;
import org.proxlab.check.Oracles;

class LinearMapTest {
    record Product(double[][] rows, double[] x, double[] y) {}

    private static LinearMap sparse(double[][] rows) {
        int n = rows[0].length;
        // Each entry is given twice, in halves.
        int[] places = IntStream.range(0, 2 * rows.length * n).map(k -> k / 2).toArray();
        return LinearMap.sparse(
                rows.length,
                n,
                Arrays.stream(places).map(k -> k / n).toArray(),
                Arrays.stream(places).map(k -> k % n).toArray(),
                Arrays.stream(places).mapToDouble(k -> rows[k / n][k % n] / 2).toArray());
    }

    @Property
    void productsAgreeWithHipparchus(@ForAll("products") Product product) {
        double[][] rows = product.rows();
        RealMatrix reference = MatrixUtils.createRealMatrix(rows);
        double[] x = product.x();
        double[] y = product.y();
        for (LinearMap map : List.of(
                LinearMap.dense(rows),
                sparse(rows),
                LinearMap.dense(reference.transpose()).adjoint())) {
            assertThat(map.apply(x)).containsExactly(reference.operate(x), within(1e-11));
            assertThat(map.applyAdjoint(y)).containsExactly(reference.preMultiply(y), within(1e-11));
        }
    }

    @Property
    void normBoundIsNeverTooSmallAndRightToOneInAMillion(
            @ForAll("matrices") double[][] unscaled, @ForAll @IntRange(min = -700, max = 700) int exponent) {
        double norm = Oracles.spectralNorm(unscaled);
        double[][] rows = Arrays.stream(unscaled)
                .map(row -> Vectors.scaled(Math.scalb(1.0, exponent), row))
                .toArray(double[][]::new);
        for (LinearMap map : List.of(LinearMap.dense(rows), sparse(rows))) {
            assertThat(Math.scalb(map.normBound(), -exponent)).isBetween(norm, norm * (1 + 1e-6));
        }
    }

    @Test
    void normBoundSeparatesSingularValuesThatPowerIterationCannot() {
        LinearMap map = LinearMap.dense(new double[][] {{1 - 1e-5, 0, 0}, {0, 1, 0}, {0, 0, 1 - 2e-5}});
        assertThat(map.normBound()).isBetween(1.0, 1 + 1e-6);
    }

    @Test
    void hugeSparseMapsGetABoundWithoutAGramMatrix() {
        int[] indices = IntStream.range(0, 1_000_000).toArray();
        double[] values =
                Arrays.stream(indices).mapToDouble(i -> i == 7 ? -3 : 1).toArray();
        assertThat(LinearMap.sparse(indices.length, indices.length, indices, indices, values)
                        .normBound())
                .isBetween(3.0, 3.000001);
    }

    @Test
    void differencesMatchTheirMatrix() {
        double[][] rows = {{-1, 1, 0, 0}, {0, -1, 1, 0}, {0, 0, -1, 1}};
        LinearMap map = LinearMap.differences(4);
        assertThat(map.apply(new double[] {1, 4, 9, 16})).containsExactly(3, 5, 7);
        assertThat(map.applyAdjoint(new double[] {1, 2, 4})).containsExactly(-1, -1, -2, 4);
        assertThat(map.normBound()).isCloseTo(Oracles.spectralNorm(rows), within(1e-14));
    }

    @Test
    void laterChangesToTheCallersArrayDoNotReachTheMap() {
        double[][] rows = {{2}};
        LinearMap map = LinearMap.dense(rows);
        rows[0][0] = 5;
        assertThat(map.apply(new double[] {1})).containsExactly(2);
    }

    @Test
    void badInputIsNamed() {
        double[] x = {1, 2};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LinearMap.identity(3).apply(x))
                .withMessage("x has length 2, but needs 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LinearMap.identity(2).apply(x, x))
                .withMessageContaining("in place");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LinearMap.dense(new double[][] {{1, 2}, {3}}))
                .withMessage("matrix[1] has length 1, but needs 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LinearMap.dense(new double[][] {{1, Double.NaN}}))
                .withMessage("matrix[0][1] must be finite, but is NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LinearMap.sparse(2, 2, new int[] {2}, new int[] {0}, new double[] {1}))
                .withMessage("rowIndices[0] must lie from 0 to 1, but is 2");
    }

    @Provide
    Arbitrary<double[][]> matrices() {
        return Maps.ofAnyShape(11, entries());
    }

    @Provide
    Arbitrary<Product> products() {
        return matrices()
                .flatMap(rows -> combine(vectors(rows[0].length, entries()), vectors(rows.length, entries()))
                        .as((x, y) -> new Product(rows, x, y)));
    }

    private static Arbitrary<Double> entries() {
        return Reals.withTinyOnes(10);
    }
}
