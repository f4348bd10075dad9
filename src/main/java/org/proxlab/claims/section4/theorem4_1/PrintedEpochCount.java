package org.proxlab.claims.section4.theorem4_1;

import static org.proxlab.check.PreciseComparison.precise;

import java.util.List;
import org.hipparchus.dfp.Dfp;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Erratum;
import org.proxlab.check.PreciseComparison;
import org.proxlab.claims.internal.Illustrated;
import org.proxlab.claims.internal.Plot;
import org.proxlab.claims.internal.Plot.Series;
import org.proxlab.claims.internal.Plot.Style;
import org.proxlab.claims.internal.fixtures.runs.EpochInstance;
import org.proxlab.claims.internal.fixtures.runs.EpochRule;
import org.proxlab.claims.internal.fixtures.runs.PreciseRun;
import org.proxlab.claims.internal.fixtures.runs.SmoothedObjective;
import org.proxlab.claims.internal.fixtures.runs.TrapezoidProblem;
import org.proxlab.linear.Vectors;

/**
 * The proof of Theorem 4.1 concludes that Algorithm 2 stops within 2M steps, where
 * M = max(C~^(2 / (1 - alpha)), (C L_g)^(1 / alpha)) ε^(-2 / (1 - alpha)). On {@link TrapezoidProblem} it takes more.
 */
final class PrintedEpochCount extends Erratum<EpochInstance> implements Illustrated {
    private static final double EPSILON = 0.195;
    private static final int CONFIRMED_STEPS = 300;
    private static final int FIRST_PLOTTED = 100;
    private static final int LAST_PLOTTED = 320;

    PrintedEpochCount() {
        super("Theorem 4.1, proof", EpochCount.class);
    }

    @Override
    protected EpochInstance instance(Draw draw) {
        return TrapezoidProblem.instance(draw, draw.given("epsilon", EPSILON));
    }

    @Override
    protected Comparison check(EpochInstance at) {
        return Comparison.atMost(at.stop(point -> Vectors.norm(point.gradient())), 2 * at.count());
    }

    /** Here the gap is mu_k, both tolerances are ε, C = L_g = 1, and M = max(C~³, 1) / ε³. */
    @Override
    protected PreciseComparison confirm(EpochInstance at) {
        SmoothedObjective f = TrapezoidProblem.F;
        List<PreciseRun.Point> points = PreciseRun.of(
                f,
                TrapezoidProblem.START,
                CONFIRMED_STEPS,
                (x, mu) -> TrapezoidProblem.phi(x).negate());
        Dfp epsilon = precise(0).newInstance(Double.toString(EPSILON));
        int stop = EpochRule.stop(
                points.size() - 1,
                k -> points.get(k).gradient().abs(),
                (one, other) -> one.greaterThan(other) ? 1 : 0,
                k -> !points.get(k).gradient().abs().greaterThan(epsilon)
                        && !points.get(k).mu().greaterThan(epsilon));
        Dfp d = precise(0.5).subtract(precise(TrapezoidProblem.LEAST_VALUE));
        Dfp cTilde = PreciseRun.rate(f, 1, d.multiply(PreciseRun.b(f.schedule())));
        Dfp largest = cTilde.greaterThan(precise(1)) ? cTilde : precise(1);
        return PreciseComparison.atMost(
                precise(stop), largest.divide(epsilon).pow(3).multiply(2));
    }

    @Override
    public Plot plot() {
        EpochInstance run = TrapezoidProblem.instance(Draw.seeded(0), EPSILON);
        int stop = run.stop(SmoothedObjective.Point::stationarity);
        double count = 2 * run.count();
        return new Plot(
                "steps taken, k",
                "value at x_(k+1)",
                false,
                false,
                List.of(
                        Series.of(
                                "gradient",
                                Style.LINE,
                                FIRST_PLOTTED,
                                LAST_PLOTTED,
                                k -> run.after(k).stationarity()),
                        Series.of(
                                "gap",
                                Style.LINE,
                                FIRST_PLOTTED,
                                LAST_PLOTTED,
                                k -> run.after(k).gap()),
                        Series.of("ε", Style.DASHES, FIRST_PLOTTED, LAST_PLOTTED, k -> EPSILON),
                        new Series("2M", Style.DASHES, new double[] {count, count}, new double[] {0, 1.1 * EPSILON}),
                        Series.of(
                                "stop",
                                Style.DOTS,
                                stop,
                                stop,
                                k -> run.after(k).stationarity())));
    }
}
