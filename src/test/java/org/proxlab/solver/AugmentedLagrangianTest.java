package org.proxlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.proxlab.linear.LinearMap.diagonal;
import static org.proxlab.solver.Parts.bowl;
import static org.proxlab.solver.Parts.lagrangian;
import static org.proxlab.solver.Parts.linear;
import static org.proxlab.solver.Parts.point;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.solver.AugmentedLagrangian.Point;

class AugmentedLagrangianTest {
    @Test
    void anEvaluationFollowsTheFormulas() {
        AugmentedLagrangian function = lagrangian(bowl(0, 6), new L1Norm(2), diagonal(5), 0.5);
        function.estimate[0] = 1;

        Point at = new Point(function.a);
        at.copyFrom(point(function, 3));

        assertThat(new double[][] {at.x, at.ax, at.z, at.multiplier, at.smoothGradient, at.gradient})
                .isDeepEqualTo(new double[][] {{3}, {15}, {14.5}, {2}, {18}, {28}});
        assertThat(at.value).isEqualTo(27 + 29 + 1);
        assertThat(at.valueError).isCloseTo(1e-11 * (27 + 29 + 1 + 3 * 18 + 2 * 14.5), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1e101, 1e-200, 0", "1e99, 1e99, 0", "1, 1, 1e101"})
    void runawayValuesAreRefused(double x, double entry, double slope) {
        AugmentedLagrangian function = lagrangian(linear(slope), new L1Norm(1), diagonal(entry), 1);
        assertThat(function.evaluate(point(function, x))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "1e-9, 1, 1", "1e6, 0.5, 2e6", "1e20, 1, 1e20"})
    void withoutCurvatureTheFirstMuReachesTheKinkOrIs1(double kink, double slope, double expected) {
        ProxFunction g = new Translated(new L1Norm(slope), new double[] {kink});
        assertThat(firstMu(linear(0), g)).isCloseTo(expected, withinPercentage(0.1));
    }

    @Test
    void withCurvatureTheFirstMuBalancesItWithinTheModulus() {
        assertThat(firstMu(bowl(1, 8), new L1Norm(1))).isCloseTo(9.0 / 8, withinPercentage(1e-6));
        assertThat(firstMu(bowl(1, 8), new Mcp(1, 2))).isEqualTo(0.5);
        assertThat(firstMu(linear(1), new Mcp(1, 2))).isEqualTo(0.5);
    }

    private static double firstMu(SmoothFunction h, ProxFunction g) {
        AugmentedLagrangian function = lagrangian(h, g, diagonal(3), 1);
        return FirstMu.choose(function, new Curvatures(function, new double[1]), new double[1]);
    }

    @Test
    void aGuessIsWidenedOnlyWhileTheProxIsLostOrStillSteep() {
        double[] far = {1e15};
        AugmentedLagrangian function =
                lagrangian(linear(0), new Translated(new L1Norm(1), new double[] {1e15 + 1e3}), diagonal(1), 1);

        assertThat(FirstMu.choose(function, new Curvatures(function, far), far)).isEqualTo(1e12);
        assertThat(firstMu(linear(0), new Translated(new L1Norm(1e9), new double[] {10})))
                .isEqualTo(1);
    }
}
