package org.proxlab.claims.section3.theorem3_1;

import static org.proxlab.check.PreciseComparison.precise;

import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Refutation;
import org.proxlab.claims.internal.fixtures.runs.Parabola;
import org.proxlab.claims.internal.fixtures.runs.PreciseRun;
import org.proxlab.claims.internal.fixtures.runs.RecordedRun;
import org.proxlab.claims.internal.fixtures.runs.RunStep;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;
import org.proxlab.linear.Subspace;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;

/** Theorem 3.1's constant needs V to be a subspace: a step projected on a half-line lowers F_k too little. */
final class RateOverHalfLine extends Refutation<Double> {
    private static final Problem SLOPE = new Problem(new Parabola(1, 0).asSmooth(), Parabola.ZERO, Subspace.whole(1));
    private static final SmoothedObjective F = new SmoothedObjective(SLOPE, new Schedule(1.0 / 3, 1));

    RateOverHalfLine() {
        super("Theorem 3.1");
    }

    @Override
    protected Double instance(Draw draw) {
        return draw.logBetween("x1", 1e-3, 1);
    }

    /** x_1 is interior to V = [0, ∞), so its criticality distance is the plain gradient; F* = 0. */
    @Override
    protected Comparison check(Double start) {
        double unprojected = RecordedRun.steps(F, 1, start).get(0).after().x()[0];
        RunStep step = RunStep.startingAt(F, 1, new double[] {start}).to(new double[] {Math.max(0, unprojected)});
        return new CriticalityRate().atStep(step.withLeastValue(0));
    }

    @Override
    protected PreciseComparison confirm(Double start) {
        return PreciseComparison.atMost(precise(1), PreciseRun.rate(F, 1, precise(start)));
    }
}
