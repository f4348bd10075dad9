package org.proxlab.claims.appendix.lemmaA_3;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;

/** (2^b - 1) K^b ≤ (K + 1)^b - 1 for b = 1 - alpha and every K ≥ 1. */
@Sharp
final class PowerIncrementBound extends Claim<PowerIncrementBound.Instance> {
    record Instance(double b, double k) {}

    PowerIncrementBound() {
        super("Lemma A.3");
    }

    @Override
    protected Instance instance(Draw draw) {
        return new Instance(
                1 - draw.between("alpha", 0.001, 0.999), draw.given("K", Math.rint(draw.logBetween("K", 1, 1e9))));
    }

    @Override
    protected Comparison check(Instance at) {
        return Comparison.atMost((Math.pow(2, at.b) - 1) * Math.pow(at.k, at.b), Math.pow(at.k + 1, at.b) - 1)
                .summedFrom(Math.pow(at.k + 1, at.b));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("K below 1", at -> check(new Instance(at.b, 1 / (1 + at.k)))));
    }
}
