package org.proxlab.claims.smoothing;

import java.util.Map;
import java.util.function.Predicate;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;

/** The criticality distance at the prox point is at most the projected gradient. */
final class CriticalityBelowGradient extends Claim<Setting> {
    CriticalityBelowGradient() {
        super("Theorem 3.1, (10)");
    }

    @Override
    protected Setting instance(Draw draw) {
        return Setting.finite(draw);
    }

    @Override
    protected Comparison check(Setting setting) {
        Smoothed.Point point = setting.smoothed().at(1, setting.start());
        return Comparison.atMost(Criticality.distance(setting, point), point.stationarity())
                .summedFrom(point.gradientSize());
    }

    @Override
    protected boolean sharp() {
        return true;
    }

    @Override
    protected Map<String, Predicate<Setting>> branches() {
        return Map.of(
                "the prox lies at a kink", setting -> check(setting).ratio().orElse(1) < 0.99);
    }

    @Override
    protected int searchSteps() {
        return 100;
    }
}
