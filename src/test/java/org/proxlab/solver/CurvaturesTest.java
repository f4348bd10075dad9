package org.proxlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.proxlab.linear.LinearMap.diagonal;
import static org.proxlab.solver.Parts.bowl;
import static org.proxlab.solver.Parts.lagrangian;
import static org.proxlab.solver.Parts.linear;
import static org.proxlab.solver.Parts.point;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proxlab.FixedSeed;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.losses.SquaredDistance;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.sets.Box;

class CurvaturesTest {
    private static double[] near(AugmentedLagrangian function, double... x) {
        double[] curvatures = new double[x.length];
        new Curvatures(function, x).near(point(function, x), curvatures);
        return curvatures;
    }

    @Test
    void onlyRowsNearAKinkFeelTheCurrentMu() {
        AugmentedLagrangian function = lagrangian(bowl(0, 5, 7, 9), new L1Norm(100), diagonal(2, 3, 4), 4);
        function.setMu(0.01);
        function.estimate[2] = 50;

        // The first row is on the kink, the second far off, and the third is held on it by its multiplier.
        assertThat(near(function, 0, 0.4, -0.35 / 4))
                .containsExactly(new double[] {5 + 1 + 400, 7 + 9 / 4.0, 9 + 4 + 1600}, within(1e-6));
    }

    @Test
    void anUnknownThatNothingBendsGetsTheLeastCurvatureSeen() {
        assertThat(near(lagrangian(bowl(0, 8, 0, 3), new L1Norm(0), diagonal(0, 0, 0), 1), 0, 0, 0))
                .containsExactly(new double[] {8, 3, 3}, within(1e-9));
        assertThat(near(lagrangian(linear(1), new L1Norm(0), diagonal(0), 1), 0))
                .containsExactly(1);
    }

    @ParameterizedTest
    @CsvSource({"1e-30, 0, 0", "1e30, 0, 0", "1e-6, 1e18, 0", "1e6, 1e-18, 0", "1e-6, 1e18, 1e18", "1e9, 1e9, 1e9"})
    void aCurvatureIsFoundInAnyUnits(double curvature, double centre, double x) {
        assertThat(near(lagrangian(bowl(centre, curvature), new L1Norm(0), diagonal(0), 1), x)[0])
                .isCloseTo(curvature, withinPercentage(1e-6));
    }

    @Test
    void probesStayNearEnoughToSeeTheLocalCurvature() {
        SmoothFunction cosh = SmoothFunction.of(x -> Math.cosh(x[0]), (x, out) -> out[0] = Math.sinh(x[0]), 1e9);
        assertThat(near(lagrangian(cosh, new L1Norm(0), diagonal(0), 1), 9)[0])
                .isCloseTo(Math.cosh(9), withinPercentage(1));
    }

    @Test
    void probesReachOutToADistantWall() {
        SmoothFunction wall = new SquaredDistance(new Box(-1e3, 1e3), 5);
        assertThat(near(lagrangian(wall, new L1Norm(0), diagonal(0), 1), 0)[0]).isCloseTo(5, withinPercentage(10));
    }

    @Test
    void coupledColumnsAreToldApartToASmallFactor() {
        double[] scales = {1, 1e-7, 1e7, 1e3};
        Regression data =
                Regression.draw(new Random(FixedSeed.VALUE), 200, 4, 0).withColumns(j -> scales[j]);
        SmoothFunction h = new LeastSquares(LinearMap.dense(data.design()), data.response(), 1.0 / 200);

        double[] found = near(lagrangian(h, new L1Norm(0), diagonal(0, 0, 0, 0), 1), 0, 0, 0, 0);

        for (int j = 0; j < 4; j++) {
            assertThat(found[j] / scales[j] / scales[j]).isBetween(0.5, 2.0);
        }
    }
}
