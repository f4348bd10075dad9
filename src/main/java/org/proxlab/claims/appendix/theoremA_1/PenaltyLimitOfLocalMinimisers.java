package org.proxlab.claims.appendix.theoremA_1;

import static org.proxlab.check.PreciseComparison.precise;

import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Refutation;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.sets.Box;
import org.proxlab.solver.Options;
import org.proxlab.solver.PenaltyMethod;
import org.proxlab.solver.Problem;
import org.proxlab.solver.VariableSmoothing;

/**
 * Each penalised problem must be solved globally, which Algorithm 1 does not promise. For f(x) = -(x - peak)² on B =
 * [-1, 1] with peak &gt; 0, the library's method from x = 1 tends to 1, while the solution is -1.
 */
final class PenaltyLimitOfLocalMinimisers extends Refutation<Double> {
    PenaltyLimitOfLocalMinimisers() {
        super("Theorem A.1");
    }

    @Override
    protected Double instance(Draw draw) {
        return draw.between("peak", 0.1, 0.9);
    }

    @Override
    protected Comparison check(Double peak) {
        SmoothFunction f =
                SmoothFunction.of(x -> -Math.pow(x[0] - peak, 2), (x, out) -> out[0] = -2 * (x[0] - peak), 2);
        Problem problem = new Problem(f, new L1Norm(1), LinearMap.dense(new double[1][1]), Subspace.whole(1));
        double[] limit = PenaltyMethod.onto(new Box(-1, 1), weight -> new VariableSmoothing())
                .withFirstWeight(10)
                .solve(problem, Options.defaults().withStart(new double[] {1}))
                .result()
                .x();
        return Comparison.atMost(f.value(limit), f.value(new double[] {-1}));
    }

    @Override
    protected PreciseComparison confirm(Double peak) {
        return PreciseComparison.atMost(
                precise(peak).subtract(1).square().negate(),
                precise(peak).add(1).square().negate());
    }
}
