package org.proxlab.claims.section3.theorem3_1;

import java.util.Map;
import java.util.function.Predicate;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.CriticalityDistance;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;
import org.proxlab.claims.internal.fixtures.runs.SmoothingSetting;

/** The criticality distance at the prox point is at most the projected gradient. */
@Sharp
@Effort(searchSteps = 100)
final class CriticalityBelowGradient extends Claim<SmoothingSetting> {
    CriticalityBelowGradient() {
        super("Theorem 3.1, (10)");
    }

    @Override
    protected SmoothingSetting instance(Draw draw) {
        return SmoothingSetting.finite(draw);
    }

    @Override
    protected Comparison check(SmoothingSetting setting) {
        SmoothedObjective.Point point = setting.smoothed().at(1, setting.start());
        return Comparison.atMost(CriticalityDistance.distance(setting, point), point.stationarity())
                .summedFrom(point.gradientSize());
    }

    @Override
    protected Map<String, Predicate<SmoothingSetting>> branches() {
        return Map.of(
                "the prox lies at a kink", setting -> check(setting).ratio().orElse(1) < 0.99);
    }
}
