package org.proxlab.claims.appendix.propositionA_2;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.proxbounds.BaseFunction;
import org.proxlab.claims.internal.fixtures.proxbounds.TestFunction;
import org.proxlab.linear.Vectors;

/**
 * |∇g_mu(x)| ≤ |s| / (1 - rho mu) for every subgradient s at x. This gives Proposition A.2 the step limit that it states,
 * one that depends on rho alone, and on any bounded S, closed and convex or not.
 */
@Sharp
final class EnvelopeGradientBySubgradient extends Claim<EnvelopeGradientBySubgradient.Instance> {
    record Instance(TestFunction g, double[] x, double mu) {
        double slope() {
            return Vectors.norm(g.subgradient(x));
        }
    }

    EnvelopeGradientBySubgradient() {
        super("Proposition A.2");
    }

    @Override
    protected Instance instance(Draw draw) {
        TestFunction g = TestFunction.draw(draw, List.of(BaseFunction.values()));
        double mu = draw.given("mu", draw.between("share", 0.001, 0.99) / Math.max(g.rho(), 0.1));
        return new Instance(g, g.drawPoint(draw, "x"), mu);
    }

    @Override
    protected Comparison check(Instance at) {
        return at.g.envelopeGradientAtMost(at.slope() / (1 - at.g.rho() * at.mu), at.x, at.mu);
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("no factor for rho", at -> at.g.envelopeGradientAtMost(at.slope(), at.x, at.mu)));
    }
}
