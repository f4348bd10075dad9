package org.proxlab.claims.appendix.propositionA_2;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.proxbounds.BallSetting;
import org.proxlab.claims.internal.fixtures.proxbounds.BaseFunction;
import org.proxlab.linear.Vectors;

/** On a bounded S the envelope's gradient is at most ℓ for all small steps, with the ℓ and the limit of the proof. */
@Sharp
final class EnvelopeGradientBounded extends Claim<BallSetting> {
    EnvelopeGradientBounded() {
        super("Proposition A.2");
    }

    @Override
    protected BallSetting instance(Draw draw) {
        return BallSetting.draw(draw);
    }

    @Override
    protected Comparison check(BallSetting at) {
        return at.g().envelopeGradientAtMost(at.ell(), at.x(), at.mu());
    }

    @Override
    protected List<Control<BallSetting>> controls() {
        return List.of(
                new Control<>(
                        "x far outside S",
                        at -> at.g().envelopeGradientAtMost(at.ell(), Vectors.scaled(100, at.x()), at.mu())),
                new Control<>(
                        "g with the value infinity",
                        at -> at.g()
                                .withShape(BaseFunction.INTERVAL)
                                .envelopeGradientAtMost(at.ell(), at.x(), at.mu())));
    }
}
