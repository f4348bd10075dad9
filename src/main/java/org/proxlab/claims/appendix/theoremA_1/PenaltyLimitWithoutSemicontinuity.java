package org.proxlab.claims.appendix.theoremA_1;

import static org.proxlab.check.PreciseComparison.precise;

import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Refutation;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.losses.SquaredDistance;
import org.proxlab.sets.Box;

/**
 * f must be lower semicontinuous. On B = [-1, 1] let f(x) = -x, except that f(1) = 0. The minimisers 1 + 1 / lambda
 * tend to 1, where f is higher than at every point of (0, 1).
 */
final class PenaltyLimitWithoutSemicontinuity extends Refutation<Double> {
    private static final Box SET = new Box(-1, 1);

    PenaltyLimitWithoutSemicontinuity() {
        super("Theorem A.1");
    }

    @Override
    protected Double instance(Draw draw) {
        return draw.between("another feasible point", 0.1, 0.9);
    }

    @Override
    protected Comparison check(Double rival) {
        SmoothFunction penalty = new SquaredDistance(SET, 1e9);
        double[] late = Oracles.minimize(x -> f(x) + penalty.value(new double[] {x}), -2, 2)
                .point();
        // The limit is feasible, and within 1e-9 of this minimiser.
        return Comparison.atMost(f(SET.project(late)[0]), f(rival));
    }

    private static double f(double x) {
        return x == 1 ? 0 : -x;
    }

    @Override
    protected PreciseComparison confirm(Double rival) {
        return PreciseComparison.atMost(precise(f(1)), precise(rival).negate());
    }
}
