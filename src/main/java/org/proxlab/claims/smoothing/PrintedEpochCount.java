package org.proxlab.claims.smoothing;

import static org.proxlab.check.PreciseComparison.precise;

import java.util.List;
import org.hipparchus.dfp.Dfp;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Erratum;
import org.proxlab.check.PreciseComparison;
import org.proxlab.linear.Vectors;

/** The proof of Theorem 4.1 ends with a count of 2M steps. The ramp, on which V is the whole line, takes more. */
final class PrintedEpochCount extends Erratum<EpochInstance> {
    PrintedEpochCount() {
        super("Theorem 4.1, proof", EpochCount.class);
    }

    @Override
    protected EpochInstance instance(Draw draw) {
        return TrapezoidProblem.instance(draw);
    }

    @Override
    protected Comparison check(EpochInstance at) {
        return Comparison.atMost(at.stop(point -> Vectors.norm(point.gradient())), 2 * at.count());
    }

    /** Here the gap is mu_k, both tolerances are ε, C = L_g = 1, and M = max(C~³, 1) / ε³. */
    @Override
    protected PreciseComparison confirm(EpochInstance at) {
        List<PreciseRun.Point> points = PreciseRun.of(
                TrapezoidProblem.F,
                TrapezoidProblem.START,
                TrapezoidProblem.STEPS,
                (x, mu) -> TrapezoidProblem.phi(x).negate());
        Dfp epsilon = precise(at.tolerance());
        Dfp stop = EpochRule.stop(
                points.stream().map(point -> point.gradient().abs()).toList(),
                points.stream().map(PreciseRun.Point::mu).toList(),
                epsilon,
                epsilon);
        Dfp budget = precise(0.5).subtract(precise(TrapezoidProblem.LEAST_VALUE));
        Dfp constant =
                PreciseRun.rate(TrapezoidProblem.F, 1, budget.multiply(PreciseRun.b(TrapezoidProblem.F.schedule())));
        Dfp largest = constant.greaterThan(precise(1)) ? constant : precise(1);
        return PreciseComparison.atMost(stop, largest.divide(epsilon).pow(3).multiply(2));
    }
}
