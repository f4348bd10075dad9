package org.proxlab.claims.section3.theorem3_2;

import java.util.Arrays;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Sharp;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.linear.Subspace;
import org.proxlab.sets.Ball;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;
import org.proxlab.solver.VariableSmoothing;

/**
 * Feasibility does not rescue Theorem 3.2. Minimise the first coordinate over a line that only touches a unit disc: the
 * gap stays above (mu_k² / 2)^(1/3), so gap / mu_k has no bound.
 */
@Sharp
@Effort(searchSteps = 100)
final class TangentDiscGap extends Claim<TangentDiscGap.Instance> {
    private static final Problem TANGENT = new Problem(
            SmoothFunction.of(x -> x[0], (x, out) -> Arrays.setAll(out, i -> i == 0 ? 1 : 0), 0),
            new Indicator(new Ball(new double[] {0, 1}, 1)),
            Subspace.kernel(new double[][] {{0, 1}}));

    record Instance(double mu, double gap) {}

    TangentDiscGap() {
        super("Theorem 3.2");
    }

    /** Starts beyond the minimiser of F_1, which the iterates then follow inwards and never pass. */
    @Override
    protected Instance instance(Draw draw) {
        Schedule schedule = new Schedule(draw.between("alpha", 0.05, 0.95), draw.logBetween("C", 1e-4, 1));
        double[] start = {-Math.cbrt(schedule.c()) * draw.between("x1 / -C^(1/3)", 2, 4), 0};
        long k = draw.given("k", Math.round(draw.logBetween("k", 1, 1000)));
        Options options =
                Options.defaults().withStart(start).withMaxIterations(k - 1).withTolerance(0);
        return new Instance(
                schedule.mu(k),
                new VariableSmoothing(schedule).solve(TANGENT, options).gap());
    }

    @Override
    protected Comparison check(Instance at) {
        return Comparison.atMost(Math.cbrt(at.mu * at.mu / 2), at.gap).summedFrom(1);
    }
}
