package org.proxlab.claims.section3.theorem3_1;

import java.util.Optional;
import org.proxlab.check.Comparison;
import org.proxlab.check.Convergence;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.RecordedRun;
import org.proxlab.claims.internal.fixtures.runs.RunClaim;
import org.proxlab.claims.internal.fixtures.runs.RunStep;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;

/**
 * Theorem 3.1's first bound with exact sums and half the drift, which is attained for every alpha:
 *
 * <pre>min_(j ≤ k) |P_V ∇F_j(x_j)|² ≤ (2 (F_1(x_1) - F_(k+1)(x_(k+1))) + (mu_1 - mu_(k+1)) L_g²) / Σ_(j ≤ k) gamma_j.</pre>
 */
@Sharp
public final class CriticalityRateSharpForm extends RunClaim {
    public CriticalityRateSharpForm() {
        super("Theorem 3.1");
    }

    @Override
    public Comparison atStep(RunStep step) {
        SmoothedObjective.Point first = step.first();
        SmoothedObjective.Point last = step.after();
        double lg = step.ell();
        double numerator = 2 * (first.value() - last.value()) + (first.mu() - last.mu()) * lg * lg;
        return Comparison.atMost(step.best().squaredStationarity(), numerator / step.gammaSum())
                .summedFrom(2 * step.size() / step.gammaSum(), step.best().squaredStationaritySize())
                .squareRoot();
    }

    @Override
    protected Optional<Convergence> convergence(RecordedRun run) {
        return run.convergence("least projected gradient so far", this::atStep);
    }
}
