package org.proxlab.linear;

import static net.jqwik.api.Combinators.combine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.arbitraries.Reals.vectors;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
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

    /** The graph of a grid's neighbours, in the order that the grid promises. */
    private static LinearMap graphOf(int... shape) {
        int points = Arrays.stream(shape).reduce(1, (a, b) -> a * b);
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        int stride = points;
        for (int side : shape) {
            stride /= side;
            for (int point = 0; point < points; point++) {
                if (point / stride % side + 1 < side) {
                    from.add(point);
                    to.add(point + stride);
                }
            }
        }
        return LinearMap.graphDifferences(
                points, from.build().toArray(), to.build().toArray());
    }

    private static double[] integers(int count) {
        return new SplittableRandom(count).ints(count, -99, 99).asDoubleStream().toArray();
    }

    private static void assertSameProducts(LinearMap map, LinearMap expected) {
        double[] x = integers(expected.columns());
        double[] y = integers(expected.rows());
        assertThat(Vectors.distance(map.apply(x), expected.apply(x))).isZero();
        assertThat(Vectors.distance(map.applyAdjoint(y), expected.applyAdjoint(y)))
                .isZero();
    }

    @Test
    void aGridTakesDifferencesDownAndThenAcross() {
        assertThat(LinearMap.gridDifferences(2, 3).apply(new double[] {1, 2, 4, 10, 20, 40}))
                .containsExactly(9, 18, 36, 1, 2, 10, 20);
    }

    @Property
    void aGridIsTheGraphOfItsNeighboursAndBothBoundTheirNorm(
            @ForAll @IntRange(min = 1, max = 3) int depth,
            @ForAll @IntRange(min = 2, max = 4) int height,
            @ForAll @IntRange(min = 1, max = 4) int width) {
        int[] shape = {depth, height, width};
        LinearMap grid = LinearMap.gridDifferences(shape);
        double norm = SpectralNorm.certifiedBound(grid);

        assertSameProducts(grid, graphOf(shape));
        assertThat(grid.normBound()).isCloseTo(norm, within(1e-6));
        assertThat(graphOf(shape).normBound()).isBetween(norm - 1e-6, Math.sqrt(2) * norm);
    }

    @Test
    void mapsThatAreSplitIntoChunksAgree() {
        LinearMap graph = graphOf(301, 299);
        double[] heads =
                graph.apply(IntStream.range(0, graph.columns()).asDoubleStream().toArray());
        int edges = heads.length;
        int down = 300 * 299;
        int[] rows = IntStream.range(0, 2 * edges).map(k -> k % edges).toArray();
        int[] columns = new int[2 * edges];
        Arrays.setAll(columns, k -> {
            int edge = k % edges;
            return (edge < down ? edge : edge - down + (edge - down) / 298) + (k < edges ? 0 : (int) heads[edge]);
        });
        double[] values = IntStream.range(0, 2 * edges)
                .mapToDouble(k -> k < edges ? -1 : 1)
                .toArray();
        double[][] dense = IntStream.range(600, 1203)
                .mapToObj(k -> Arrays.copyOf(integers(k + 4000), 4500))
                .toArray(double[][]::new);
        RealMatrix reference = MatrixUtils.createRealMatrix(dense);

        assertSameProducts(LinearMap.gridDifferences(301, 299), graph);
        assertSameProducts(LinearMap.sparse(edges, graph.columns(), rows, columns, values), graph);
        assertSameProducts(
                LinearMap.dense(dense),
                LinearMap.matrixFree(
                        603,
                        4500,
                        (x, out) -> Vectors.copy(reference.operate(x), out),
                        (y, out) -> Vectors.copy(reference.preMultiply(y), out),
                        0));
    }

    @Test
    void mapsCombineLikeTheirMatrices() {
        LinearMap combined = LinearMap.stack(
                LinearMap.scaled(-2, LinearMap.identity(3)),
                LinearMap.compose(LinearMap.diagonal(1, 3), LinearMap.differences(3)));
        double[][] rows = {{-2, 0, 0}, {0, -2, 0}, {0, 0, -2}, {-1, 1, 0}, {0, -3, 3}};

        assertSameProducts(combined, LinearMap.dense(rows));
        assertThat(combined.normBound()).isCloseTo(Math.sqrt(4 + 9 * 3), within(1e-12));
    }

    @Test
    void shapesThatDoNotFitAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LinearMap.stack(LinearMap.identity(2), LinearMap.identity(3)))
                .withMessage("maps[1] has 3 columns, but maps[0] has 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LinearMap.compose(LinearMap.identity(2), LinearMap.identity(3)))
                .withMessage("the outer map has 2 columns, but the inner map has 3 rows");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LinearMap.gridDifferences(-3, -4))
                .withMessageContaining("[-3, -4]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LinearMap.gridDifferences(50_000, 50_000))
                .withMessageContaining("too large");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LinearMap.graphDifferences(2, new int[] {0}, new int[] {2}))
                .withMessage("to[0] must lie from 0 to 1, but is 2");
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
