package org.proxlab.claims.section3.theorem3_1;

import java.util.Optional;
import org.proxlab.check.Comparison;
import org.proxlab.check.Convergence;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.CriticalityDistance;
import org.proxlab.claims.internal.fixtures.runs.RecordedRun;
import org.proxlab.claims.internal.fixtures.runs.RunClaim;
import org.proxlab.claims.internal.fixtures.runs.RunStep;

/**
 * The first bound of Theorem 3.1. With b = 1 - alpha, L_1 = L_h + |A|² / C and D = F_1(x_1) - F* + C L_g²,
 *
 * <pre>min_(j ≤ k) d(-∇h(x_j), A*∂g(prox(A x_j)) + N_V(x_j)) ≤ sqrt(2 L_1 D / ((2^b - 1) k^b)).</pre>
 */
@Sharp
public final class CriticalityRate extends RunClaim {
    public CriticalityRate() {
        super("Theorem 3.1");
    }

    /** States the bound for |P_V ∇F_j(x_j)|, which by (10) is at least the distance. */
    @Override
    public Comparison atStep(RunStep step) {
        return GradientRate.asPrinted(step).squareRoot();
    }

    /** The distance itself is costly, so it is computed only at the step where the bound is tightest. */
    @Override
    protected Comparison check(RecordedRun run) {
        RunStep closest = run.steps().stream()
                .reduce((one, other) -> atStep(other).isWorseThan(atStep(one)) ? other : one)
                .orElseThrow();
        Comparison bound = atStep(closest);
        double distance = CriticalityDistance.distance(run.setting(), closest.best());
        Comparison exact = new Comparison(
                        distance, bound.relation(), bound.rhs(), bound.allowance(), "k = " + closest.k())
                .summedFrom(closest.best().gradientSize());
        return bound.holds() ? exact : bound;
    }

    @Override
    protected Optional<Convergence> convergence(RecordedRun run) {
        return run.convergence("least projected gradient so far", this::atStep);
    }
}
