package org.proxlab.linear;

import static net.jqwik.api.Combinators.combine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.arbitraries.Reals.overDecades;
import static org.proxlab.arbitraries.Reals.upTo;
import static org.proxlab.arbitraries.Reals.vectors;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.proxlab.arbitraries.Maps;
import org.proxlab.check.Oracles;

class SubspaceTest {
    @Example
    void rowsThatDifferOnlyInSmallColumnsAreIndependent() {
        Subspace v = Subspace.kernel(new double[][] {{1e7, 1e-7, 2e-7}, {1e7, 3e-7, -1e-7}});
        double[] x = v.project(new double[] {0, 1, 1});
        assertThat(v.dimension()).isEqualTo(1);
        assertThat(x[1] / x[2]).isCloseTo(1.5, within(1e-9));
    }

    record Equations(double[][] rows, double[] solution, double[] units, double[] x) {}

    @Property
    void projectionAgreesWithThePseudoInverseWhateverTheRankAndTheRowsUnits(@ForAll("equations") Equations equations) {
        double[][] rows = equations.rows().clone();
        double[] rhs = LinearMap.dense(rows).apply(equations.solution());
        double[] x = equations.x();
        double[] expected = Oracles.nearestSolution(rows, rhs, x);
        int rank = new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows)).getRank();

        for (int i = 0; i < rows.length; i++) {
            rows[i] = Vectors.scaled(equations.units()[i], rows[i]);
            rhs[i] *= equations.units()[i];
        }
        for (Subspace v : List.of(Subspace.affine(rows, rhs), sparse(rows, rhs))) {
            assertThat(v.project(x)).containsExactly(expected, within(1e-10));
            assertThat(v.dimension()).isEqualTo(x.length - rank).isEqualTo(v.basis().length);
        }
    }

    private static Subspace sparse(double[][] rows, double... rhs) {
        int n = rows[0].length;
        int[] places = IntStream.range(0, rows.length * n)
                .filter(k -> rows[k / n][k % n] != 0)
                .toArray();
        return Subspace.sparse(
                n,
                Arrays.stream(places).map(k -> k / n).toArray(),
                Arrays.stream(places).map(k -> k % n).toArray(),
                Arrays.stream(places).mapToDouble(k -> rows[k / n][k % n]).toArray(),
                rhs);
    }

    /** x[k + 1] = x[k] around a ring leaves the constants, and one equation too many. */
    @Test
    void manySparseEquationsNeedNoDenseRows() {
        int n = 50_000;
        int[] rows = IntStream.range(0, 2 * n).map(k -> k / 2).toArray();
        int[] columns = IntStream.range(0, 2 * n).map(k -> (k + 1) / 2 % n).toArray();
        double[] values =
                IntStream.range(0, 2 * n).mapToDouble(k -> k % 2 * 2 - 1).toArray();
        Subspace v = Subspace.sparse(n, rows, columns, values, new double[n]);

        double[] x = v.project(IntStream.range(0, n).asDoubleStream().toArray());

        assertThat(v.dimension()).isEqualTo(1);
        assertThat(Arrays.stream(x).map(t -> Math.abs(t / (n - 1) - 0.5)).max().orElseThrow())
                .isLessThan(1e-12);
    }

    @Test
    void sparseEquationsThatCannotBeMetAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sparse(new double[][] {{1, 1}, {2, 2}}, 1, 3))
                .withMessageContainingAll("inconsistent", "row 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sparse(new double[][] {{1, 1}, {0, 0}}, 1, 1e-20))
                .withMessageContainingAll("inconsistent", "row 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> sparse(new double[][] {{1, 1}, {1, 1 + 1e-7}}, 0, 0))
                .withMessageContaining("too nearly dependent");
    }

    @Test
    void oneConstraintOnAMillionUnknownsNeedsNoProjector() {
        double[] x = new double[1_000_000];
        x[0] = 5;
        Subspace.sumTo(x.length, 1).project(x, x);
        assertThat(x[0]).isCloseTo(5 - 4e-6, within(1e-12));
        assertThat(x[1]).isCloseTo(-4e-6, within(1e-15));
    }

    @Test
    void consensusAveragesTheBlocksAndProjectsTheMean() {
        Subspace v = Subspace.consensus(2, Subspace.sumTo(2, 1));
        double[] x = {1, 2, 3, 6};
        assertThat(v.project(x)).containsExactly(new double[] {-0.5, 1.5, -0.5, 1.5}, within(1e-14));
        assertThat(v.projectDirection(x)).containsExactly(new double[] {-1, 1, -1, 1}, within(1e-14));
        assertThat(v.dimension()).isEqualTo(1);
    }

    @Test
    void inconsistentConstraintsAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Subspace.affine(new double[][] {{1, 1}, {2, 2}}, new double[] {1, 3}))
                .withMessageContainingAll("inconsistent", "constraint 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Subspace.affine(new double[][] {{0, 0}}, new double[] {1e-20}))
                .withMessageContainingAll("inconsistent", "constraint 1");
    }

    @Provide
    Arbitrary<Equations> equations() {
        return combine(upTo(7), upTo(6))
                .flatAs((m, n) -> combine(
                                Maps.ofExactRank(m, n), vectors(n), vectors(m, overDecades(1e-12, 1e12)), vectors(n))
                        .as(Equations::new));
    }
}
