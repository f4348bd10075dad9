package org.proxlab.claims.appendix.propositionA_1;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.proxbounds.ProxSetting;
import org.proxlab.linear.Vectors;

/** |prox(x)|² ≤ 4 (M + 5 |x|²) for every step below the positive limit that the proof chooses. */
final class ProxGrowthBound extends Claim<ProxSetting> {
    ProxGrowthBound() {
        super("Proposition A.1");
    }

    @Override
    protected ProxSetting instance(Draw draw) {
        return ProxSetting.draw(draw);
    }

    @Override
    protected Comparison check(ProxSetting at) {
        return proxWithin(at.bound(), at, at.mu());
    }

    private static Comparison proxWithin(double bound, ProxSetting at, double mu) {
        return Comparison.atMost(Vectors.squaredNorm(at.g().prox(at.x(), mu)), bound);
    }

    @Override
    protected List<Control<ProxSetting>> controls() {
        return List.of(
                new Control<>(
                        "a step limit that depends on rho alone",
                        at -> proxWithin(
                                at.bound(),
                                at,
                                at.share() * Math.min(1, 1 / (2 * at.g().rho())))),
                new Control<>("no term in x", at -> proxWithin(4 * ProxSetting.offset(at.g(), at.x0()), at, at.mu())),
                new Control<>("M = 1/2", at -> proxWithin(2 + 20 * Vectors.squaredNorm(at.x()), at, at.mu())));
    }
}
