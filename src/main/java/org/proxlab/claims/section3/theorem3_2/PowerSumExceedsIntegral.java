package org.proxlab.claims.section3.theorem3_2;

import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;

/** The sum of k^(-alpha) from N to K is at least the integral from N to K + 1, which is ((K + 1)^b - N^b) / b. */
@Sharp
final class PowerSumExceedsIntegral extends Claim<PowerSumExceedsIntegral.Instance> {
    record Instance(double alpha, int first, int last) {}

    PowerSumExceedsIntegral() {
        super("Theorem 3.2, (13)");
    }

    @Override
    protected Instance instance(Draw draw) {
        int first = draw.given("N", (int) Math.round(draw.logBetween("N", 1, 100)));
        int last =
                draw.flag("one epoch") ? 2 * first - 1 : first - 1 + (int) Math.round(draw.logBetween("terms", 1, 300));
        return new Instance(draw.between("alpha", 0.001, 0.999), first, draw.given("K", last));
    }

    @Override
    protected Comparison check(Instance at) {
        return integralFrom(at, 0);
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("the integral from N - 1 to K", at -> integralFrom(at, -1)));
    }

    private static Comparison integralFrom(Instance at, int shift) {
        double b = 1 - at.alpha;
        double upper = Math.pow(at.last + shift + 1, b) / b;
        double sum = IntStream.rangeClosed(at.first, at.last)
                .mapToDouble(k -> Math.pow(k, -at.alpha))
                .sum();
        return Comparison.atMost(upper - Math.pow(at.first + shift, b) / b, sum).summedFrom(upper);
    }
}
