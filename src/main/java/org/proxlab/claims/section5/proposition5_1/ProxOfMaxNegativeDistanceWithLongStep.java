package org.proxlab.claims.section5.proposition5_1;

import static org.proxlab.check.PreciseComparison.precise;

import org.hipparchus.dfp.Dfp;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Refutation;

/** Beyond mu = 1/2 the printed point x / (1 - 2 mu) maximises the prox objective of -y², so x itself does better. */
final class ProxOfMaxNegativeDistanceWithLongStep extends Refutation<Double> {
    ProxOfMaxNegativeDistanceWithLongStep() {
        super("Proposition 5.1");
    }

    @Override
    protected Double instance(Draw draw) {
        draw.given("x", 1.0);
        return draw.between("mu", 0.51, 2);
    }

    @Override
    protected Comparison check(Double mu) {
        double y = 1 / (1 - 2 * mu);
        return Comparison.atMost((y - 1) * (y - 1) / (2 * mu) - y * y, -1);
    }

    @Override
    protected PreciseComparison confirm(Double mu) {
        Dfp y = precise(1).subtract(precise(2 * mu)).reciprocal();
        return PreciseComparison.atMost(
                y.subtract(1).square().divide(precise(2 * mu)).subtract(y.square()), precise(-1));
    }
}
