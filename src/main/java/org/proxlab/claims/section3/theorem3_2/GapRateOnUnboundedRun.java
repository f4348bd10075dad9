package org.proxlab.claims.section3.theorem3_2;

import static org.proxlab.check.PreciseComparison.precise;

import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Refutation;
import org.proxlab.claims.internal.fixtures.runs.Parabola;
import org.proxlab.claims.internal.fixtures.runs.PreciseRun;
import org.proxlab.claims.internal.fixtures.runs.RecordedRun;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;
import org.proxlab.claims.section3.theorem3_1.GapRate;
import org.proxlab.linear.Subspace;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;

/** If g is not Lipschitz and the iterates are unbounded, gap / mu_k is unbounded: h = -x² / 2 and g = x² / 2. */
final class GapRateOnUnboundedRun extends Refutation<GapRateOnUnboundedRun.Instance> {
    private static final Problem PROBLEM =
            new Problem(new Parabola(0, -1).asSmooth(), new Parabola(0, 1), Subspace.whole(1));
    private static final SmoothedObjective F = new SmoothedObjective(PROBLEM, new Schedule(0.5, 0.5));

    record Instance(double ell, int k) {}

    GapRateOnUnboundedRun() {
        super("Theorem 3.2");
    }

    @Override
    protected Instance instance(Draw draw) {
        return new Instance(draw.between("ell", 2, 3), draw.integer("k", 1, 400));
    }

    @Override
    protected Comparison check(Instance at) {
        return new GapRate().atStep(RecordedRun.steps(F, at.k, 1).get(at.k - 1).withEll(at.ell));
    }

    /** The envelope's gradient is x / (1 + mu). */
    @Override
    protected PreciseComparison confirm(Instance at) {
        PreciseRun.Point last = PreciseRun.of(
                        F, 1, at.k, (x, mu) -> x.divide(mu.add(1)).subtract(x))
                .get(at.k - 1);
        return PreciseComparison.atMost(
                last.x().divide(last.mu().add(1)).multiply(last.mu()), last.mu().multiply(precise(at.ell)));
    }
}
