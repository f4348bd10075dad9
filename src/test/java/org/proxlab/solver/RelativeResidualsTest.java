package org.proxlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.proxlab.solver.Parts.bowl;
import static org.proxlab.solver.Parts.diagonal;
import static org.proxlab.solver.Parts.lagrangian;
import static org.proxlab.solver.Parts.linear;
import static org.proxlab.solver.Parts.metric;
import static org.proxlab.solver.Parts.point;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.Subspace;
import org.proxlab.sets.Box;
import org.proxlab.solver.AugmentedLagrangian.Point;

/** The random weights lie between 0.5 and 1, so a size that rests on them is known to that factor. */
class RelativeResidualsTest {
    private static RelativeResiduals residuals(AugmentedLagrangian function, Point start) {
        return new RelativeResiduals(function, metric(Subspace.whole(1), 1), start, new double[1]);
    }

    @Test
    void stationarityIsHeldAgainstTheLargerOfItsTerms() {
        AugmentedLagrangian function = lagrangian(linear(-10), new L1Norm(4), diagonal(2), 1);
        Point at = point(function, 50);
        assertThat(residuals(function, at).stationarity(at)).isCloseTo(2 / (10 + 2e-3 + 2e-12), within(1e-15));

        function = lagrangian(linear(0), new L1Norm(4), diagonal(2), 1);
        at = point(function, 50);
        assertThat(residuals(function, at).stationarity(at)).isBetween(1.0, 2.0);
    }

    @Test
    void whereTheTermsVanishTheDataAtZeroStandIn() {
        AugmentedLagrangian function = lagrangian(bowl(3, 2), new L1Norm(0), diagonal(1), 1);
        RelativeResiduals residuals = residuals(function, point(function, 3));

        assertThat(residuals.stationarity(point(function, 4))).isCloseTo(2 / (1e-4 * (6 + 3)), withinPercentage(1e-9));
    }

    @Test
    void theGapIsHeldAgainstTheShiftUntilRoundingForbids() {
        AugmentedLagrangian function = lagrangian(linear(0), new L1Norm(4), diagonal(1), 0.5);
        function.estimate[0] = 3;
        Point at = point(function, 10.5);
        RelativeResiduals residuals = residuals(function, at);

        assertThat(0.5 / residuals.gap(at)).isBetween(2.0005, 2.0011);
        residuals.relax();
        residuals.calibrate(at);
        assertThat(0.5 / residuals.gap(at)).isBetween(10.0005, 10.0011);
    }

    @ParameterizedTest
    @CsvSource({"0, 1e3, 0, 0.1", "0, 1e6, 0, 2", "0, 1e6, 3, 0.3", "1e-9, 1e6, 0, 100", "1e-3, 1e6, 0, 1e-3"})
    void aVanishedProxFallsBackOnTheFirstShift(double z, double firstShift, double origin, double expected) {
        AugmentedLagrangian function = lagrangian(linear(0), new Indicator(new Box(z, z)), diagonal(1), 1);
        function.estimate[0] = 2;
        Point at = point(function, 1e-12);
        RelativeResiduals residuals =
                new RelativeResiduals(function, metric(Subspace.whole(1), 1), at, new double[] {origin});
        Point first = new Point(function.a);
        first.multiplier[0] = firstShift;

        residuals.noteFirstRound(first);
        residuals.calibrate(at);

        assertThat(at.gap() / residuals.gap(at)).isCloseTo(expected, withinPercentage(1e-6));
    }
}
