package org.proxlab.claims.section2;

import static org.proxlab.check.PreciseComparison.precise;

import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Refutation;
import org.proxlab.claims.internal.fixtures.runs.Parabola;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;

/** The constant L_k of (4) is too small once 2 rho mu exceeds 1, as g = -t² / 2 shows. */
final class SmoothedGradientLipschitzWithLargeStep extends Refutation<Double> {
    SmoothedGradientLipschitzWithLargeStep() {
        super("Section 2, (4)");
    }

    @Override
    protected Double instance(Draw draw) {
        return draw.between("mu", 0.5, 0.99);
    }

    /** Compares the gradients at 0 and 1, with h = 0 and A = 1. */
    @Override
    protected Comparison check(Double mu) {
        Problem problem = new Problem(SmoothFunction.zero(), new Parabola(0, -1), Subspace.whole(1));
        SmoothedObjective f = new SmoothedObjective(problem, new Schedule(0.5, mu));
        return Comparison.atMost(
                Vectors.distance(
                        f.at(1, new double[] {1}).gradient(),
                        f.at(1, new double[] {0}).gradient()),
                f.lipschitz(1));
    }

    /** The envelope is -t² / (2 (1 - mu)). */
    @Override
    protected PreciseComparison confirm(Double mu) {
        return PreciseComparison.atMost(
                precise(1).subtract(precise(mu)).reciprocal(), precise(mu).reciprocal());
    }
}
