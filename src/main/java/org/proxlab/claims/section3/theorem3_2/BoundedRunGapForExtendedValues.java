package org.proxlab.claims.section3.theorem3_2;

import static org.proxlab.check.PreciseComparison.precise;

import java.util.Arrays;
import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Erratum;
import org.proxlab.check.PreciseComparison;
import org.proxlab.claims.internal.Illustrated;
import org.proxlab.claims.internal.Plot;
import org.proxlab.claims.internal.Plot.Series;
import org.proxlab.claims.internal.Plot.Style;
import org.proxlab.claims.internal.fixtures.runs.PreciseRun;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.linear.Subspace;
import org.proxlab.sets.Box;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;
import org.proxlab.solver.VariableSmoothing;

/**
 * Theorem 3.2 states |A x_k - prox(A x_k)| ≤ C ℓ k^(-alpha) for some ℓ and all large k, and lets g take the value +∞.
 * With V = {0} and g the indicator of [1, 2], the run is bounded and the left side is always 1.
 */
final class BoundedRunGapForExtendedValues extends Erratum<BoundedRunGapForExtendedValues.Instance>
        implements Illustrated {
    private static final Schedule SCHEDULE = new Schedule(1.0 / 3, 1);
    private static final Problem PROBLEM =
            new Problem(SmoothFunction.zero(), new Indicator(new Box(1, 2)), Subspace.sumTo(1, 0));
    private static final Instance EXAMPLE = new Instance(5, 1000);

    record Instance(double ell, int k) {}

    BoundedRunGapForExtendedValues() {
        super("Theorem 3.2", BoundedRunGap.class);
    }

    @Override
    protected Instance instance(Draw draw) {
        draw.given("h", "0");
        draw.given("g", "the indicator of [1, 2]");
        draw.given("A", 1.0);
        draw.given("V", "{0}");
        new SmoothedObjective(PROBLEM, SCHEDULE).describeSchedule(draw);
        return new Instance(draw.given("ell", EXAMPLE.ell), draw.given("k", EXAMPLE.k));
    }

    @Override
    protected Comparison check(Instance at) {
        return Comparison.atMost(gap(at.k), SCHEDULE.mu(at.k) * at.ell);
    }

    @Override
    protected PreciseComparison confirm(Instance at) {
        return PreciseComparison.atMost(
                precise(1), PreciseRun.mu(SCHEDULE, at.k).multiply(precise(at.ell)));
    }

    @Override
    public Plot plot() {
        double[] steps = {1, 10, 100, EXAMPLE.k};
        return new Plot(
                "k",
                "gap at x_k",
                true,
                true,
                List.of(
                        Series.of("the gap", Style.LINE, Arrays.stream(steps), k -> gap((int) k)),
                        Series.of(
                                "the bound for ℓ = 5",
                                Style.DASHES,
                                Arrays.stream(steps),
                                k -> SCHEDULE.mu((int) k) * EXAMPLE.ell)));
    }

    private static double gap(int k) {
        return new VariableSmoothing(SCHEDULE)
                .solve(PROBLEM, Options.defaults().withMaxIterations(k - 1))
                .gap();
    }
}
