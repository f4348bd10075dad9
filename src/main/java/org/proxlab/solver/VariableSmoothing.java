package org.proxlab.solver;

import java.util.function.Function;

/**
 * Algorithm 1 of the paper, unaccelerated: one projected gradient step on h + g_mu ∘ A for each mu of the schedule.
 *
 * <p>It stops when both residuals are at most the tolerance, which takes O(tolerance⁻³) steps. At a limit it reports
 * its last iterate; after divergence, the one with the smallest residuals. It accepts any C below 1 / rho, since the
 * analysis does not need the paper's 2 rho C ≤ 1.
 */
public final class VariableSmoothing implements Solver {
    private final Function<Problem, Schedule> schedule;

    /** Uses {@link Schedule#suitedTo} for each problem. */
    public VariableSmoothing() {
        this.schedule = Schedule::suitedTo;
    }

    /** Uses this schedule. */
    public VariableSmoothing(Schedule schedule) {
        this.schedule = problem -> schedule;
    }

    @Override
    public Result solve(Problem problem, Options options) {
        double tolerance = options.tolerance();
        return new SmoothingRun(problem, schedule.apply(problem), options)
                .until(
                        at -> at.stationarity() <= tolerance && at.gap() <= tolerance,
                        SmoothingRun.Fallback.LAST_ITERATE);
    }
}
