package org.proxlab.solver;

import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Algorithm 2 of the paper: the steps of Algorithm 1, tested in epochs that double in length.
 *
 * <p>With tolerance ε it stops at an iterate whose stationarity is the least of its epoch so far and at most ε, and
 * whose gap is at most ε^(2 alpha / (1 - alpha)). Stationarity is the norm of the <em>projected</em> gradient: the
 * printed test uses the whole gradient, which need not vanish at a constrained minimiser. At a limit it reports the
 * iterate with the smallest residuals.
 */
public final class EpochSmoothing implements Solver {
    private final Function<Problem, Schedule> schedule;

    /** Uses {@link Schedule#suitedTo} for each problem. */
    public EpochSmoothing() {
        this.schedule = Schedule::suitedTo;
    }

    /** Uses this schedule. */
    public EpochSmoothing(Schedule schedule) {
        this.schedule = problem -> schedule;
    }

    @Override
    public Result solve(Problem problem, Options options) {
        Schedule chosen = schedule.apply(problem);
        return new SmoothingRun(problem, chosen, options)
                .until(new EpochTest(options.tolerance(), chosen.alpha()), SmoothingRun.Fallback.BEST_ITERATE);
    }

    private static final class EpochTest implements Predicate<Iterate> {
        private final double tolerance;
        private final double gapTolerance;
        private double epochRecord;

        EpochTest(double tolerance, double alpha) {
            this.tolerance = tolerance;
            this.gapTolerance = Math.pow(tolerance, 2 * alpha / (1 - alpha));
        }

        @Override
        public boolean test(Iterate iterate) {
            long step = iterate.index() - 1;
            if (Long.bitCount(step) == 1) {
                epochRecord = Double.POSITIVE_INFINITY;
            }
            if (step == 0 || iterate.stationarity() > epochRecord) {
                return false;
            }
            epochRecord = iterate.stationarity();
            return epochRecord <= tolerance && iterate.gap() <= gapTolerance;
        }
    }
}
