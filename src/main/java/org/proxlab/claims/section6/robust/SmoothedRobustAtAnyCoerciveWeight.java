package org.proxlab.claims.section6.robust;

import static org.proxlab.check.PreciseComparison.precise;

import org.hipparchus.dfp.Dfp;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Refutation;
import org.proxlab.claims.internal.fixtures.robust.RobustSetting;
import org.proxlab.solver.Problem;

/**
 * F_1 of (31) is not bounded below for every lambda > 2 sigma. With one scenario on a line it is a quadratic beyond B, so
 * it is unbounded below once a second difference is negative.
 */
final class SmoothedRobustAtAnyCoerciveWeight extends Refutation<SmoothedRobustAtAnyCoerciveWeight.Instance> {
    record Instance(double slope, double sigma, double lambda, double mu) {}

    SmoothedRobustAtAnyCoerciveWeight() {
        super("Section 6.1, (31)");
    }

    @Override
    protected Instance instance(Draw draw) {
        double sigma = draw.between("sigma", 1, 3);
        return new Instance(
                draw.real("a", 3),
                sigma,
                sigma * draw.between("lambda / sigma", 2.5, 5),
                draw.given("mu", 0.25 / sigma));
    }

    @Override
    protected Comparison check(Instance at) {
        Problem problem = new RobustSetting(new double[][] {{at.slope}}, new double[1], at.sigma, 0, 1, false)
                .penalised(at.lambda);
        double left = CoercivityClaim.smoothed(problem, at.mu, new double[] {2});
        double middle = CoercivityClaim.smoothed(problem, at.mu, new double[] {3});
        double right = CoercivityClaim.smoothed(problem, at.mu, new double[] {4});
        return Comparison.atMost(0, left - 2 * middle + right).summedFrom(left, middle, right, 16 * at.lambda);
    }

    @Override
    protected PreciseComparison confirm(Instance at) {
        return PreciseComparison.atMost(
                precise(0), exactly(at, 2).subtract(exactly(at, 3).multiply(2)).add(exactly(at, 4)));
    }

    /** Evaluates the envelope's objective at the prox point of (26). */
    private static Dfp exactly(Instance at, int x) {
        Dfp mu = precise(at.mu);
        Dfp y = precise(x)
                .subtract(mu.multiply(precise(at.slope)))
                .divide(precise(1).subtract(mu.multiply(precise(2 * at.sigma))));
        Dfp cost = y.multiply(precise(at.slope).subtract(y.multiply(precise(at.sigma))));
        Dfp penalty = precise(at.lambda / 2).multiply((x - 1) * (x - 1));
        return penalty.add(cost).add(y.subtract(precise(x)).pow(2).divide(mu.multiply(2)));
    }
}
