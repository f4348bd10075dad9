package org.proxlab.claims.section3.theorem3_2;

import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.claims.internal.fixtures.runs.RecordedRun;
import org.proxlab.claims.internal.fixtures.runs.RunStep;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;

/**
 * The first bound of Theorem 3.2. With b = 1 - alpha, θ = (1 + 1/N)^b - 1 and D = F_N(x_N) - F* + mu_N ℓ²,
 *
 * <pre>min_(N ≤ j ≤ k) |P_V ∇F_j(x_j)| ≤ sqrt(2 L_1 D / (θ k^b)).</pre>
 */
public final class BoundedRunRate extends BoundedRunClaim {
    public BoundedRunRate() {
        super("Theorem 3.2");
    }

    @Override
    public Comparison atStep(RunStep step) {
        SmoothedObjective.Point first = step.first();
        double b = 1 - step.f().schedule().alpha();
        double theta = Math.pow(1 + 1.0 / (double) first.k(), b) - 1;
        double d = first.value() - step.leastValue() + first.mu() * step.ell() * step.ell();
        double factor = 2 * step.f().lipschitz(1) / (theta * Math.pow((double) step.k(), b));
        return Comparison.atMost(step.best().squaredStationarity(), factor * d)
                .summedFrom(factor * step.size(), step.best().squaredStationaritySize())
                .squareRoot();
    }

    @Override
    protected List<Control<RecordedRun>> controls() {
        return List.of(boundTimes(0.7));
    }
}
