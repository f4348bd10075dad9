package org.proxlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proxlab.linear.LinearMap.diagonal;
import static org.proxlab.solver.Parts.lagrangian;
import static org.proxlab.solver.Parts.point;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.solver.AugmentedLagrangian.Point;
import org.proxlab.solver.LineSearch.Outcome;

class LineSearchTest {
    private final List<Double> trials = new ArrayList<>();
    private final double[] step = new double[1];

    /** Searches from 0 on the function with these values and slopes. */
    private Outcome search(DoubleUnaryOperator value, DoubleUnaryOperator slope, double direction) {
        SmoothFunction h = SmoothFunction.of(
                x -> value.applyAsDouble(x[0]),
                (x, out) -> {
                    trials.add(x[0]);
                    out[0] = slope.applyAsDouble(x[0]);
                },
                1);
        AugmentedLagrangian function = lagrangian(h, new L1Norm(0), diagonal(1), 1);
        Point from = point(function, 0);
        trials.clear();
        step[0] = direction;
        return LineSearch.search(function, from, step, new Point(function.a));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "1.8, 1.8, 1", "4, 1, 2", "0.01, 0.64, 3", "1e6, 1, 4"})
    void onAParabolaItGrowsEightfoldOrInterpolates(double direction, double expected, int evaluations) {
        assertThat(search(x -> x * x - 2 * x, x -> 2 * x - 2, direction)).isEqualTo(Outcome.MOVED);
        assertThat(step[0]).isCloseTo(expected, within(1e-9));
        assertThat(trials).hasSize(evaluations);
    }

    @Test
    void aNarrowValleyIsBracketed() {
        assertThat(search(x -> Math.abs(x - 5), x -> Math.max(-1, Math.min(1, 1e3 * (x - 5))), 1))
                .isEqualTo(Outcome.MOVED);
        assertThat(trials).startsWith(1.0, 8.0, 4.5, 6.25);
        assertThat(step[0]).isCloseTo(5, within(1e-3));
    }

    @Test
    void aFlatSpotOnHigherGroundIsRefused() {
        assertThat(search(x -> -Math.sin(x), x -> -Math.cos(x), 1.5 * Math.PI)).isEqualTo(Outcome.MOVED);
        assertThat(step[0]).isLessThan(Math.PI);
    }

    @Test
    void aRiseWithinRoundingIsNoVeto() {
        assertThat(search(x -> 1 + 1.5e-11 * x, x -> 1e-20 * (x - 1), 1)).isEqualTo(Outcome.MOVED);
        assertThat(trials).containsExactly(1.0);
    }

    @Test
    void failuresAreToldApart() {
        assertThat(search(x -> 0, x -> 0, 1)).isEqualTo(Outcome.STUCK);
        assertThat(trials).isEmpty();
        assertThat(search(x -> Math.abs(x - 0.3), x -> Math.copySign(1, x - 0.3), 1))
                .isEqualTo(Outcome.STUCK);
        assertThat(trials).hasSizeLessThan(70);
        assertThat(search(x -> -x, x -> -1, 1)).isEqualTo(Outcome.UNBOUNDED);
    }
}
