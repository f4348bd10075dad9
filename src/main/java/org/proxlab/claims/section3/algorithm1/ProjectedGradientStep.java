package org.proxlab.claims.section3.algorithm1;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.MatrixUtils;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.claims.internal.fixtures.runs.RecordedRun;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;
import org.proxlab.claims.internal.fixtures.runs.SmoothingSetting;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.Problem;

/** The solver's step is x_(k+1) = P_V(x_k - ∇F_k(x_k) / L_k), with |A| and P_V taken from singular values. */
final class ProjectedGradientStep extends Claim<RecordedRun> {
    ProjectedGradientStep() {
        super("Algorithm 1");
    }

    @Override
    protected RecordedRun instance(Draw draw) {
        return RecordedRun.of(SmoothingSetting.finite(draw), draw.integer("k", 1, 20));
    }

    @Override
    protected Comparison check(RecordedRun run) {
        return stepOfLength(run, 1 / lipschitz(run, run.last().before().mu()));
    }

    @Override
    protected List<Control<RecordedRun>> controls() {
        return List.of(new Control<>(
                "the step of mu_(k+1)",
                run -> stepOfLength(run, 1 / lipschitz(run, run.last().after().mu()))));
    }

    private static double lipschitz(RecordedRun run, double mu) {
        Problem problem = run.setting().problem();
        double[][] columns = Arrays.stream(MatrixUtils.createRealIdentityMatrix(problem.dimension())
                        .getData())
                .map(problem.a()::apply)
                .toArray(double[][]::new);
        return problem.h().smoothness() + Math.pow(Oracles.spectralNorm(columns), 2) / mu;
    }

    private static Comparison stepOfLength(RecordedRun run, double gamma) {
        SmoothedObjective.Point from = run.last().before();
        double[] expected =
                run.setting().constraints().nearestPoint(Vectors.combine(1, from.x(), -gamma, from.gradient()));
        // A norm bound may exceed the norm by one part in a million.
        return Comparison.equal(run.last().after().x(), expected)
                .summedFrom(gamma * from.gradientSize())
                .withOracleError(2e-6 * gamma * from.stationarity());
    }
}
