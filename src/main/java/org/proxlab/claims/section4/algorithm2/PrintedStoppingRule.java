package org.proxlab.claims.section4.algorithm2;

import static org.proxlab.check.PreciseComparison.precise;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.dfp.Dfp;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Erratum;
import org.proxlab.check.PreciseComparison;
import org.proxlab.claims.internal.Illustrated;
import org.proxlab.claims.internal.Plot;
import org.proxlab.claims.internal.Plot.Series;
import org.proxlab.claims.internal.Plot.Style;
import org.proxlab.claims.internal.fixtures.runs.Parabola;
import org.proxlab.claims.internal.fixtures.runs.PreciseRun;
import org.proxlab.claims.internal.fixtures.runs.RecordedRun;
import org.proxlab.claims.internal.fixtures.runs.RunStep;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;
import org.proxlab.claims.section4.theorem4_1.EpochsStopAtCertifiedIterate;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;

/**
 * Algorithm 2 as printed stops only if |∇F_(k+1)(x_(k+1))| ≤ ε. For h(s, t) = s² / 2 + t and g = 0 on the line t = 0,
 * that gradient is (s, 1), so it never stops with ε &lt; 1.
 */
final class PrintedStoppingRule extends Erratum<List<RunStep>> implements Illustrated {
    private static final int STEPS = 400;
    private static final int PLOTTED_STEPS = 15;
    private static final double EPSILON = 0.5;
    private static final SmoothedObjective F = new SmoothedObjective(
            new Problem(
                    SmoothFunction.of(
                            x -> x[0] * x[0] / 2 + x[1], (x, out) -> Arrays.setAll(out, i -> i == 0 ? x[0] : 1), 1),
                    Parabola.ZERO,
                    Subspace.kernel(new double[][] {{0, 1}})),
            new Schedule(1.0 / 3, 1));

    PrintedStoppingRule() {
        super("Algorithm 2", EpochsStopAtCertifiedIterate.class);
    }

    @Override
    protected List<RunStep> instance(Draw draw) {
        draw.given("h(s, t)", "s^2/2 + t");
        draw.given("g", "0");
        draw.given("A", "I");
        draw.given("V", "the line t = 0");
        F.describeSchedule(draw);
        draw.given("epsilon", EPSILON);
        return RecordedRun.steps(F, draw.given("steps", STEPS), draw.given("x_1", new double[] {1, 0}));
    }

    @Override
    protected Comparison check(List<RunStep> steps) {
        double leastGradient = steps.stream()
                .mapToDouble(step -> Vectors.norm(step.after().gradient()))
                .min()
                .orElseThrow();
        return Comparison.atMost(leastGradient, EPSILON);
    }

    @Override
    protected PreciseComparison confirm(List<RunStep> steps) {
        Dfp leastGradient = PreciseRun.of(F, 1, STEPS + 1, (s, mu) -> s).stream()
                .map(point -> point.gradient().square())
                .reduce((one, other) -> one.lessThan(other) ? one : other)
                .map(square -> square.add(1).sqrt())
                .orElseThrow();
        return PreciseComparison.atMost(leastGradient, precise(EPSILON));
    }

    @Override
    public Plot plot() {
        List<RunStep> steps = RecordedRun.steps(F, PLOTTED_STEPS, 1, 0);
        return new Plot(
                "k",
                "norm at x_k",
                false,
                false,
                List.of(
                        Series.of(
                                "whole gradient",
                                Style.LINE,
                                1,
                                PLOTTED_STEPS,
                                k -> Vectors.norm(steps.get(k - 1).before().gradient())),
                        Series.of(
                                "projected gradient",
                                Style.LINE,
                                1,
                                PLOTTED_STEPS,
                                k -> steps.get(k - 1).before().stationarity()),
                        Series.of("ε", Style.DASHES, 1, PLOTTED_STEPS, k -> EPSILON)));
    }
}
