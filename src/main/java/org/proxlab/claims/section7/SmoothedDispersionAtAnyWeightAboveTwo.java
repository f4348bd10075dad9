package org.proxlab.claims.section7;

import static org.proxlab.check.PreciseComparison.precise;

import java.util.stream.IntStream;
import org.hipparchus.dfp.Dfp;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Refutation;
import org.proxlab.claims.internal.fixtures.dispersion.DispersionSetting;
import org.proxlab.models.dispersion.Formulation;

/**
 * F_1 is not bounded below for every lambda > 2. With all points at 0 it is a quadratic in x ≥ 1, so one negative second
 * difference shows that it is unbounded below.
 */
final class SmoothedDispersionAtAnyWeightAboveTwo extends Refutation<SmoothedDispersionAtAnyWeightAboveTwo.Instance> {
    record Instance(Formulation formulation, DispersionSetting setting, double lambda, double mu) {}

    SmoothedDispersionAtAnyWeightAboveTwo() {
        super("Section 7");
    }

    @Override
    protected Instance instance(Draw draw) {
        DispersionSetting onALine = new DispersionSetting(new double[draw.integer("N", 1, 3)][1], new double[1][1], 1);
        return new Instance(
                draw.oneOf("formulation", Formulation.class),
                onALine,
                draw.between("lambda", 2.1, 5),
                draw.given("mu", 0.25));
    }

    @Override
    protected Comparison check(Instance at) {
        double[] f = IntStream.rangeClosed(1, 3)
                .mapToDouble(x -> at.setting.smoothed(at.formulation, at.lambda, at.mu, new double[] {x}))
                .toArray();
        return Comparison.atMost(2 * f[1], f[0] + f[2]).summedFrom(f);
    }

    @Override
    protected PreciseComparison confirm(Instance at) {
        return PreciseComparison.atMost(
                closedForm(at, 2).multiply(2), closedForm(at, 1).add(closedForm(at, 3)));
    }

    private static Dfp closedForm(Instance at, int x) {
        Dfp shrink = precise(1).subtract(precise(2 * at.mu).divide(at.setting.copies(at.formulation)));
        return precise(at.lambda / 2)
                .multiply((x - 1) * (x - 1))
                .subtract(precise(x * x).divide(shrink));
    }
}
