package org.proxlab.linear;

import static net.jqwik.api.Combinators.combine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.arbitraries.Reals.overDecades;
import static org.proxlab.arbitraries.Reals.upTo;
import static org.proxlab.arbitraries.Reals.vectors;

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
        Subspace v = Subspace.affine(rows, rhs);
        assertThat(v.project(x)).containsExactly(expected, within(1e-10));
        assertThat(v.dimension()).isEqualTo(x.length - rank).isEqualTo(v.basis().length);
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
