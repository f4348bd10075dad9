package org.proxlab.claims.appendix.propositionA_1;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.proxbounds.ProxSetting;
import org.proxlab.linear.Vectors;

/** g(x) ≥ -θ (1 + |x|²) / 2, with the θ that the proof takes from an affine minorant. */
@Sharp
final class QuadraticMinorant extends Claim<ProxSetting> {
    QuadraticMinorant() {
        super("Proposition A.1, (44)");
    }

    @Override
    protected ProxSetting instance(Draw draw) {
        return ProxSetting.draw(draw);
    }

    @Override
    protected Comparison check(ProxSetting at) {
        return boundedBelow(at, at.minorant().theta());
    }

    private static Comparison boundedBelow(ProxSetting at, double theta) {
        return Comparison.atMost(-at.g().value(at.x0()), theta * (1 + Vectors.squaredNorm(at.x0())) / 2)
                .summedFrom(at.termSize());
    }

    @Override
    protected List<Control<ProxSetting>> controls() {
        return List.of(new Control<>(
                "theta = 1 + rho", at -> boundedBelow(at, 1 + at.g().rho())));
    }
}
