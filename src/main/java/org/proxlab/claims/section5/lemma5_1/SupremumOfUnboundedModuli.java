package org.proxlab.claims.section5.lemma5_1;

import static org.proxlab.check.PreciseComparison.precise;

import org.hipparchus.dfp.Dfp;
import org.proxlab.check.Chord;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Refutation;

/** Without a bound on the moduli no rho serves: the supremum over c &gt; 0 of -c y² - 1 / (4c) is -|y|. */
final class SupremumOfUnboundedModuli extends Refutation<SupremumOfUnboundedModuli.Instance> {
    record Instance(double rho, double halfWidth) {}

    SupremumOfUnboundedModuli() {
        super("Lemma 5.1");
    }

    @Override
    protected Instance instance(Draw draw) {
        double rho = draw.logBetween("rho", 1, 1e6);
        return new Instance(rho, draw.given("the chord's half width", 1 / rho));
    }

    @Override
    protected Comparison check(Instance at) {
        Chord chord = new Chord(new double[] {-at.halfWidth}, new double[] {at.halfWidth}, 0.5);
        return chord.weaklyConvex(y -> supremum(y[0]), at.rho);
    }

    private static double supremum(double y) {
        return -Oracles.minimize(log -> Math.exp(log) * y * y + Math.exp(-log) / 4, -60, 60)
                .value();
    }

    @Override
    protected PreciseComparison confirm(Instance at) {
        Dfp halfWidth = precise(at.halfWidth);
        return PreciseComparison.atMost(
                halfWidth, precise(at.rho).multiply(halfWidth.square()).divide(2));
    }
}
