package org.proxlab.claims.section3.theorem3_1;

import static org.proxlab.check.PreciseComparison.precise;

import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Refutation;
import org.proxlab.claims.internal.fixtures.runs.Parabola;
import org.proxlab.claims.internal.fixtures.runs.PreciseRun;
import org.proxlab.claims.internal.fixtures.runs.RecordedRun;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;
import org.proxlab.linear.Subspace;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;

/** Without a lower bound on the values no constant gives Theorem 3.1's rate: for h(x) = x the gradient stays 1. */
final class RateWithoutLowerBound extends Refutation<RateWithoutLowerBound.Instance> {
    private static final Problem SLOPE = new Problem(new Parabola(1, 0).asSmooth(), Parabola.ZERO, Subspace.whole(1));
    private static final SmoothedObjective F = new SmoothedObjective(SLOPE, new Schedule(1.0 / 3, 1));

    record Instance(double depth, int k) {}

    RateWithoutLowerBound() {
        super("Theorem 3.1");
    }

    @Override
    protected Instance instance(Draw draw) {
        return new Instance(draw.between("F_1(x_1) - F*, as guessed", 1, 5), draw.integer("k", 1, 200));
    }

    @Override
    protected Comparison check(Instance at) {
        return new CriticalityRate()
                .atStep(RecordedRun.steps(F, at.k, 0).get(at.k - 1).withLeastValue(-at.depth));
    }

    @Override
    protected PreciseComparison confirm(Instance at) {
        return PreciseComparison.atMost(precise(1), PreciseRun.rate(F, at.k, precise(at.depth)));
    }
}
