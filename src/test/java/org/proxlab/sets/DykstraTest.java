package org.proxlab.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.proxlab.FixedSeed;
import org.proxlab.linear.Subspace;

class DykstraTest {
    @Test
    void aBoxAndAHyperplaneMakeTheCappedSimplex() {
        Random random = new Random(FixedSeed.VALUE);
        ConvexSet both = Dykstra.intersection(new Box(0, 0.4), Subspace.sumTo(6, 1)::project);
        for (int trial = 0; trial < 50; trial++) {
            double[] x = random.doubles(6, -3, 3).toArray();
            double[] expected = new CappedSimplex(1, 0.4).project(x);
            both.project(x, x);
            assertThat(x).containsExactly(expected, within(1e-10));
        }
    }

    @Test
    void aLongStallIsNeitherConvergenceNorEmptiness() {
        ConvexSet both = Dykstra.intersection(new Box(0, 1), Subspace.sumTo(2, 1.5)::project);
        assertThat(both.project(new double[] {300, -300})).containsExactly(new double[] {1, 0.5}, within(1e-9));
    }

    @Test
    void theSweepsDoNotGrowWithTheDistance() {
        ConvexSet both = Dykstra.intersection(new Box(0, 0.6), new Ball(1)).withMaxSweeps(2000);
        for (double distance : new double[] {1, 1e4, 1e8}) {
            assertThat(both.project(new double[] {3 * distance, 2 * distance, 2 * distance, -distance}))
                    .containsExactly(new double[] {0.6, Math.sqrt(0.32), Math.sqrt(0.32), 0}, within(1e-11 * distance));
        }
    }

    @Test
    void reportsSetsThatDoNotMeet() {
        ConvexSet none = Dykstra.intersection(new Ball(1), new Box(0.8, 2));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> none.project(new double[] {3, -1}))
                .withMessageStartingWith("the intersection is empty");
    }

    @Test
    void reportsRunningOutOfSweepsAndLeavesTheOutputAlone() {
        Dykstra touching = Dykstra.intersection(new Ball(1), new Ball(new double[] {2, 0}, 1))
                .withMaxSweeps(500);
        double[] x = {1, 1};
        assertThatExceptionOfType(NotConvergedException.class)
                .isThrownBy(() -> touching.project(x, x))
                .withMessageContaining("500 sweeps");
        assertThat(x).containsExactly(1, 1);
        assertThat(touching.withTolerance(0.01).project(x)).containsExactly(new double[] {1, 0}, within(0.2));
    }

    @Test
    void refusesSetsOfDifferentDimensions() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Dykstra.intersection(new Ball(new double[2], 1), new Ball(new double[3], 1)))
                .withMessageContaining("2 and 3");
    }
}
