package org.proxlab.claims.section3.theorem3_1;

import java.util.List;
import java.util.Optional;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Convergence;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.RecordedRun;
import org.proxlab.claims.internal.fixtures.runs.RunClaim;
import org.proxlab.claims.internal.fixtures.runs.RunStep;

/** The second bound of Theorem 3.1: |A x_k - prox(A x_k)| ≤ mu_k L_g, where mu_k = C k^(-alpha). */
@Sharp
public final class GapRate extends RunClaim {
    public GapRate() {
        super("Theorem 3.1");
    }

    @Override
    public Comparison atStep(RunStep step) {
        return Comparison.atMost(step.before().gap(), step.f().mu(step.k()) * step.ell())
                .summedFrom(step.f().gapSize(step.before()));
    }

    @Override
    protected List<Control<RecordedRun>> controls() {
        return List.of(control(
                "the rate 1/k",
                step -> atStep(step)
                        .withRhsTimes(Math.pow((double) step.k(), -step.f().b()))));
    }

    @Override
    protected Optional<Convergence> convergence(RecordedRun run) {
        return run.convergence("gap between Ax and its prox", this::atStep);
    }
}
