package org.proxlab.claims.smoothing;

import java.util.Optional;
import org.proxlab.check.Comparison;
import org.proxlab.check.Convergence;

/** The first bound of Theorem 3.1: some iterate up to k is critical to within C~ k^((alpha - 1) / 2). */
final class CriticalityRate extends RunClaim {
    CriticalityRate() {
        super("Theorem 3.1");
    }

    @Override
    Comparison promise(Step step) {
        return Promises.rate(step);
    }

    /** The exact distance is costly, so it is taken only at the step where its bound G_j leaves the least room. */
    @Override
    protected Comparison check(Run run) {
        Step closest = run.steps().stream()
                .reduce((one, other) -> promise(other).isWorseThan(promise(one)) ? other : one)
                .orElseThrow();
        Comparison bound = promise(closest);
        double distance = Criticality.distance(run.setting(), closest.best());
        Comparison exact = new Comparison(
                        distance, bound.relation(), bound.rhs(), bound.allowance(), "k = " + closest.k())
                .summedFrom(closest.best().gradientSize());
        return bound.holds() ? exact : bound;
    }

    @Override
    protected boolean sharp() {
        return true;
    }

    @Override
    protected Optional<Convergence> convergence(Run run) {
        return run.convergence("least projected gradient so far", this::promise);
    }
}
