package org.proxlab.claims.section4.theorem4_1;

import org.proxlab.check.Comparison;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.RecordedRun;
import org.proxlab.claims.internal.fixtures.runs.RunClaim;
import org.proxlab.claims.internal.fixtures.runs.RunStep;

/**
 * With b = 1 - alpha, L_1 = L_h + |A|² / C and D = F_1(x_1) - F* + C L_g², over the epoch 2^l ≤ j &lt; 2^(l+1),
 *
 * <pre>min_j |P_V ∇F_j(x_j)| ≤ sqrt(2 b L_1 D / ((2^b - 1) (2^l)^b)).</pre>
 */
@Sharp
public final class EpochRate extends RunClaim {
    public EpochRate() {
        super("Theorem 4.1, (14)");
    }

    @Override
    public Comparison atStep(RunStep step) {
        double b = 1 - step.f().schedule().alpha();
        double lg = step.ell();
        double d =
                step.first().value() - step.leastValue() + step.f().schedule().c() * lg * lg;
        double factor =
                2 * b * step.f().lipschitz(1) / ((Math.pow(2, b) - 1) * Math.pow((double) step.epochStart(), b));
        return Comparison.atMost(step.bestOfEpoch().squaredStationarity(), factor * d)
                .summedFrom(factor * step.size(), step.bestOfEpoch().squaredStationaritySize())
                .squareRoot();
    }

    @Override
    protected Comparison check(RecordedRun run) {
        return Comparison.all(run.steps().stream()
                .filter(this::appliesTo)
                .map(step -> atStep(step).at("k = " + step.k())));
    }

    /** The minimum is known at the last step of the epoch. */
    @Override
    public boolean appliesTo(RunStep step) {
        return step.k() == 2 * step.epochStart() - 1;
    }
}
