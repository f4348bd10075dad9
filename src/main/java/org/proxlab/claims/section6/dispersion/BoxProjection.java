package org.proxlab.claims.section6.dispersion;

import java.util.Arrays;
import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.Box;

/** The library's box projection is the nearest point of the box. */
final class BoxProjection extends Claim<BoxProjection.Instance> {
    record Instance(double[] low, double[] high, double[] x) {}

    BoxProjection() {
        super("Section 6.3");
    }

    @Override
    protected Instance instance(Draw draw) {
        int length = draw.integer("n", 1, 5);
        double[] low = draw.vector("low", length, 2);
        double[] high = Vectors.combine(1, low, 1, draw.vectorBetween("widths", length, 0, 3));
        return new Instance(low, high, draw.vector("x", length, 4));
    }

    @Override
    protected Comparison check(Instance at) {
        return isNearest(at, new Box(at.low, at.high).project(at.x));
    }

    private static Comparison isNearest(Instance at, double[] point) {
        double[] searched = new double[point.length];
        Arrays.setAll(
                searched,
                i -> Oracles.minimize(t -> Math.abs(t - at.x[i]), at.low[i], at.high[i])
                        .point()[0]);
        return Comparison.equal(point, searched)
                .summedFrom(Vectors.maxNorm(at.x), Vectors.maxNorm(at.low), Vectors.maxNorm(at.high));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>(
                "the first entry's bounds for all", at -> isNearest(at, new Box(at.low[0], at.high[0]).project(at.x))));
    }
}
