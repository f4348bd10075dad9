package org.proxlab.claims.smoothing;

import static org.proxlab.check.PreciseComparison.precise;

import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Erratum;
import org.proxlab.check.PreciseComparison;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.linear.Subspace;
import org.proxlab.sets.Box;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;
import org.proxlab.solver.Schedule;
import org.proxlab.solver.VariableSmoothing;

/**
 * Theorem 3.2 as printed lets g take the value +∞. With V = {0} and g the indicator of [1, 2], the run is bounded and
 * the gap is always 1, which defeats every ℓ and N.
 */
final class BoundedRunGapForExtendedValues extends Erratum<BoundedRunGapForExtendedValues.Instance> {
    private static final Schedule SCHEDULE = new Schedule(1.0 / 3, 1);
    private static final Problem DISJOINT =
            new Problem(SmoothFunction.zero(), new Indicator(new Box(1, 2)), Subspace.sumTo(1, 0));

    record Instance(double ell, int k) {}

    BoundedRunGapForExtendedValues() {
        super("Theorem 3.2", BoundedRunGap.class);
    }

    /** Takes the first k ≥ N at which the promised bound has fallen to 1/2. */
    @Override
    protected Instance instance(Draw draw) {
        double ell = draw.between("ell", 1, 10);
        return new Instance(ell, draw.given("k", Math.max(draw.integer("N", 1, 1000), (int)
                Math.ceil(Math.pow(2 * ell, 3)))));
    }

    @Override
    protected Comparison check(Instance at) {
        Result result = new VariableSmoothing(SCHEDULE)
                .solve(DISJOINT, Options.defaults().withMaxIterations(at.k - 1));
        return Comparison.atMost(result.gap(), SCHEDULE.mu(at.k) * at.ell);
    }

    @Override
    protected PreciseComparison confirm(Instance at) {
        return PreciseComparison.atMost(
                precise(1), PreciseRun.mu(SCHEDULE, at.k).multiply(precise(at.ell)));
    }
}
