package org.proxlab.claims.smoothing;

import static org.proxlab.check.PreciseComparison.precise;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hipparchus.dfp.Dfp;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Erratum;
import org.proxlab.check.PreciseComparison;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;

/**
 * Algorithm 2 as printed tests the whole gradient, which need not be small at a constrained minimiser. With
 * h(s, t) = s² / 2 + t on the line t = 0 it never stops, even when it starts at the solution.
 */
final class PrintedStoppingRule extends Erratum<EpochInstance> {
    private static final int STEPS = 256;
    private static final SmoothedObjective F = new SmoothedObjective(
            new Problem(
                    SmoothFunction.of(
                            x -> x[0] * x[0] / 2 + x[1], (x, out) -> Arrays.setAll(out, i -> i == 0 ? x[0] : 1), 1),
                    Parabola.ZERO,
                    Subspace.kernel(new double[][] {{0, 1}})),
            new Schedule(1.0 / 3, 1));

    PrintedStoppingRule() {
        super("Algorithm 2", EpochsStopAtCertifiedIterate.class);
    }

    @Override
    protected EpochInstance instance(Draw draw) {
        draw.given("steps allowed", STEPS);
        double[] start = {draw.between("s at the start", 0, 0.5), 0};
        return new EpochInstance(RecordedRun.steps(F, STEPS, start), draw.between("epsilon", 0.5, 0.9), 0);
    }

    /** Holds the printed test to the corrected count, which the projected test keeps. */
    @Override
    protected Comparison check(EpochInstance at) {
        return Comparison.atMost(at.stop(point -> Vectors.norm(point.gradient())), Math.max(2, 4 * at.count()));
    }

    @Override
    protected PreciseComparison confirm(EpochInstance at) {
        double start = at.last().first().x()[0];
        List<Dfp> norms = PreciseRun.of(F, start, STEPS + 1, (s, mu) -> s).stream()
                .map(point -> point.gradient().square().add(1).sqrt())
                .toList();
        Dfp epsilon = precise(at.tolerance());
        Dfp stop = EpochRule.stop(norms, Collections.nCopies(norms.size(), precise(0)), epsilon, epsilon);
        Dfp budget = precise(start).square().divide(2).multiply(PreciseRun.b(F.schedule()));
        Dfp count = PreciseRun.rate(F, 1, budget).divide(epsilon).pow(3).multiply(4);
        return PreciseComparison.atMost(stop, count.greaterThan(precise(2)) ? count : precise(2));
    }
}
