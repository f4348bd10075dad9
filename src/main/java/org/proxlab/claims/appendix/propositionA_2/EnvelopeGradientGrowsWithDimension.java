package org.proxlab.claims.appendix.propositionA_2;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;

/**
 * Proposition A.2 needs a finite dimension. For g(x) = Σ x_k^(2k), which is convex and finite on l², the envelope's
 * gradient at the unit vector e_k has a norm of at least k once mu ≤ 1 / (8k²).
 */
final class EnvelopeGradientGrowsWithDimension extends Claim<EnvelopeGradientGrowsWithDimension.Instance> {
    record Instance(int k, double mu) {}

    EnvelopeGradientGrowsWithDimension() {
        super("Proposition A.2");
    }

    @Override
    protected Instance instance(Draw draw) {
        int k = draw.integer("k", 1, 200);
        return new Instance(k, draw.given("mu", draw.logBetween("share", 0.01, 1) / (8.0 * k * k)));
    }

    @Override
    protected Comparison check(Instance at) {
        return steepAtOne(2 * at.k, at);
    }

    /** Only entry k of e_k moves, so the gradient's norm is that entry's move over mu. */
    private static Comparison steepAtOne(int power, Instance at) {
        Oracles.Minimum prox = Oracles.prox(t -> Math.pow(t, power), 1, at.mu, 2 * power * at.mu);
        return Comparison.atMost(at.k * at.mu, 1 - prox.point()[0]).locatedBySearch(prox.value(), 1 / at.mu);
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("the power 2 in every entry", at -> steepAtOne(2, at)));
    }
}
