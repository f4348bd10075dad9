package org.proxlab.claims.section3.theorem3_2;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.RecordedRun;
import org.proxlab.claims.internal.fixtures.runs.RunStep;
import org.proxlab.linear.LinearMap;

/**
 * The second bound of Theorem 3.2 for a finite g: |A x_k - prox(A x_k)| ≤ mu_k ℓ for k ≥ N, with
 * ℓ = max_k d(0, ∂g(A x_k)) / (1 - rho mu_N).
 */
@Sharp
final class BoundedRunGap extends BoundedRunClaim {
    BoundedRunGap() {
        super("Theorem 3.2, (11)");
    }

    @Override
    public Comparison atStep(RunStep step) {
        return Comparison.atMost(step.before().gap(), step.f().mu(step.k()) * step.ell())
                .summedFrom(step.f().gapSize(step.before()));
    }

    @Override
    protected Comparison check(RecordedRun run) {
        double shrinkage =
                1 - run.setting().problem().g().rho() * run.last().first().mu();
        return withEll(run, steepest(run) / shrinkage);
    }

    @Override
    protected List<Control<RecordedRun>> controls() {
        return List.of(new Control<>("ell without the factor 1 / (1 - rho mu)", run -> withEll(run, steepest(run))));
    }

    private Comparison withEll(RecordedRun run, double ell) {
        return run.always(step -> atStep(step.withEll(ell)));
    }

    private static double steepest(RecordedRun run) {
        LinearMap a = run.setting().problem().a();
        return run.steps().stream()
                .mapToDouble(step -> run.setting()
                        .regulariser()
                        .leastSlope(a.apply(step.before().x())))
                .max()
                .orElseThrow();
    }
}
