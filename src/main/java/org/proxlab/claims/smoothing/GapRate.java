package org.proxlab.claims.smoothing;

import java.util.List;
import java.util.Optional;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Convergence;

/** The second bound of Theorem 3.1: |Ax_k - prox(Ax_k)| ≤ C L_g k^(-alpha). */
final class GapRate extends RunClaim {
    GapRate() {
        super("Theorem 3.1");
    }

    @Override
    Comparison promise(Step step) {
        return Promises.gapRate(step);
    }

    @Override
    protected boolean sharp() {
        return true;
    }

    @Override
    protected List<Control<Run>> controls() {
        return List.of(control(
                "the rate 1/k",
                step -> promise(step)
                        .withRhsTimes(Math.pow((double) step.k(), -step.f().b()))));
    }

    @Override
    protected Optional<Convergence> convergence(Run run) {
        return run.convergence("gap between Ax and its prox", this::promise);
    }
}
