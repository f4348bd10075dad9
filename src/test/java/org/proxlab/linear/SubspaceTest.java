package org.proxlab.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;

class SubspaceTest {
    @Example
    void rowsThatDifferOnlyInSmallColumnsAreIndependent() {
        Subspace v = Subspace.kernel(new double[][] {{1e7, 1e-7, 2e-7}, {1e7, 3e-7, -1e-7}});
        double[] x = v.project(new double[] {0, 1, 1});
        assertThat(v.dimension()).isEqualTo(1);
        assertThat(x[1] / x[2]).isCloseTo(1.5, within(1e-9));
    }

    @Property
    void projectionAgreesWithThePseudoInverseWhateverTheRankAndTheRowsUnits(@ForAll long seed) {
        Draw draw = Draw.seeded(seed);
        int n = draw.integer("n", 1, 6);
        double[][] rows = draw.matrix("R", draw.integer("m", 1, 7), n, 2);
        Arrays.stream(rows).forEach(row -> Arrays.setAll(row, j -> Math.rint(row[j])));
        double[] rhs = LinearMap.dense(rows).apply(draw.vector("a solution", n, 5));
        double[] x = draw.vector("x", n, 5);
        double[] expected = Oracles.nearestSolution(rows, rhs, x);
        int rank = new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows)).getRank();

        double[] units = draw.vectorLogBetween("units", rows.length, 1e-12, 1e12);
        for (int i = 0; i < rows.length; i++) {
            Vectors.scale(units[i], rows[i], rows[i]);
            rhs[i] *= units[i];
        }
        Subspace v = Subspace.affine(rows, rhs);
        assertThat(v.project(x)).containsExactly(expected, within(1e-10));
        assertThat(v.dimension()).isEqualTo(n - rank).isEqualTo(v.basis().length);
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
}
