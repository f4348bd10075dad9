package org.proxlab.claims.section5.proposition5_3;

import static org.proxlab.check.PreciseComparison.precise;

import org.hipparchus.dfp.Dfp;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Refutation;
import org.proxlab.functions.suprema.AffineSupremum;
import org.proxlab.sets.AmbiguitySet;

/**
 * The iteration for |y| - y² at x = 0 with mu = 1/4, whose prox is 0, from c = (2/3, 1/3), with a hypothesis dropped.
 * In terms of d = c_1 - c_2 it reads y = -d / 2 and d ← d + alpha_k (clamp((1 - gamma) d, -1, 1) - d).
 */
abstract class FixedPointRefutation extends Refutation<Integer> {
    private final double gamma;

    FixedPointRefutation(double gamma) {
        super("Proposition 5.3");
        this.gamma = gamma;
    }

    abstract double relaxation(int k);

    @Override
    protected Integer instance(Draw draw) {
        draw.given("gamma, whose bound is 1", gamma);
        return draw.given("k", 1000);
    }

    @Override
    protected Comparison check(Integer steps) {
        AffineSupremum f = new AffineSupremum(new double[][] {{1}, {-1}}, new double[2], 1, AmbiguitySet.simplex());
        double[] x = {0};
        double[] c = {2.0 / 3, 1.0 / 3};
        double[] y = x;
        for (int k = 0; k <= steps; k++) {
            y = f.byFixedPoint(1).step(x, 0.25, gamma, relaxation(k), c);
        }
        return Comparison.equal(y, f.prox(x, 0.25)).summedFrom(1);
    }

    @Override
    protected PreciseComparison confirm(Integer steps) {
        Dfp d = precise(1).divide(3);
        for (int k = 0; k < steps; k++) {
            Dfp aim = d.multiply(precise(1 - gamma));
            Dfp clamped = aim.abs().greaterThan(precise(1)) ? precise(1).copySign(aim) : aim;
            d = d.add(clamped.subtract(d).multiply(precise(relaxation(k))));
        }
        // The allowance of a comparison is relative, so a y that has converged to 40 digits must be rounded to 0 here.
        Dfp y = d.abs().lessThan(precise(1e-40)) ? precise(0) : d.divide(2).negate();
        return PreciseComparison.equal(y, precise(0));
    }

    /** Some bound on gamma is needed: at five times the printed one, y^k alternates between -1/6 and 1/6 for ever. */
    static final class FixedPointIterationWithLongStep extends FixedPointRefutation {
        FixedPointIterationWithLongStep() {
            super(5);
        }

        @Override
        double relaxation(int k) {
            return 0.5;
        }
    }

    /** The alpha_k must not have a finite sum: with alpha_k = 1 / (k + 2)², y^k stops short of the prox. */
    static final class FixedPointIterationWithSummableRelaxation extends FixedPointRefutation {
        FixedPointIterationWithSummableRelaxation() {
            super(0.5);
        }

        @Override
        double relaxation(int k) {
            return 1 / Math.pow(k + 2, 2);
        }
    }
}
