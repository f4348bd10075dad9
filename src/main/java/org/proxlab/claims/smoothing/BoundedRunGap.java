package org.proxlab.claims.smoothing;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.linear.LinearMap;

/** The second bound of Theorem 3.2 for a finite g, with ℓ = max d(0, ∂g(Ax_k)) / (1 - rho mu_N). */
final class BoundedRunGap extends BoundedRunClaim {
    BoundedRunGap() {
        super("Theorem 3.2, (11)");
    }

    @Override
    Comparison promise(Step step) {
        return Promises.gapRate(step);
    }

    @Override
    protected Comparison check(Run run) {
        double shrinkage =
                1 - run.setting().problem().g().rho() * run.last().first().mu();
        return withSlope(run, steepest(run) / shrinkage);
    }

    @Override
    protected boolean sharp() {
        return true;
    }

    @Override
    protected List<Control<Run>> controls() {
        return List.of(new Control<>("ell without the factor 1 / (1 - rho mu)", run -> withSlope(run, steepest(run))));
    }

    private Comparison withSlope(Run run, double ell) {
        return run.always(step -> promise(step.withSlope(ell)));
    }

    private static double steepest(Run run) {
        LinearMap a = run.setting().problem().a();
        return run.steps().stream()
                .mapToDouble(step -> run.setting()
                        .regulariser()
                        .leastSlope(a.apply(step.before().x())))
                .max()
                .orElseThrow();
    }
}
