package org.proxlab.models.robust;

import java.util.Optional;
import java.util.function.Predicate;
import org.proxlab.models.internal.Tightening;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Iterate;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;
import org.proxlab.solver.Status;

/** Runs that share one set of limits, and that listeners see as one long run. */
final class RunSequence {
    private record Counted(long index, Iterate within) implements Iterate {
        @Override
        public double[] x() {
            return within.x();
        }

        @Override
        public double stationarity() {
            return within.stationarity();
        }

        @Override
        public double gap() {
            return within.gap();
        }
    }

    private final Budget budget;
    private final double tolerance;
    private long seen;
    private Optional<Status> limit = Optional.empty();

    RunSequence(Options options) {
        budget = new Budget(options);
        tolerance = options.tolerance();
    }

    double tolerance() {
        return tolerance;
    }

    /** Counts an iterate and shows it to the listeners, and returns whether the limits allow another. */
    boolean proceed(Iterate iterate) {
        limit = budget.reasonToStop(new Counted(++seen, iterate));
        return limit.isEmpty();
    }

    /** Runs the method of multipliers. If it uses up its own {@code mostSteps}, it counts as stalled. */
    Result byMultipliers(Problem problem, double[] start, double runTolerance, long mostSteps) {
        Options options = Options.defaults()
                .withTolerance(runTolerance)
                .withMaxIterations(mostSteps)
                .withStart(start)
                .withListener(this::proceed);
        Result run = new MethodOfMultipliers().solve(problem, options);
        // A run may end of itself on the very step that reaches a limit.
        limit = limit.filter(reached -> run.status() == Status.CANCELLED);
        return run.status() == Status.ITERATION_LIMIT
                ? withTotals(run, Status.STALLED, run.iterations(), run.seconds())
                : run;
    }

    /** Runs it again with ever tighter tolerances, for as long as it passes its own test but is not {@code certified}. */
    Result byMultipliersUntil(Predicate<Result> certified, Problem problem, double[] start, long mostSteps) {
        return new Tightening<Result>(run -> run.converged() && !certified.test(run), run -> Double.NaN)
                .from(
                        byMultipliers(problem, start, tolerance, mostSteps),
                        tolerance,
                        (previous, tighter) -> byMultipliers(problem, previous.x(), tighter, mostSteps));
    }

    boolean mayGoOn() {
        return limit.isEmpty();
    }

    /** Returns one of the runs with the steps and the time of all, and with the limit that ended them, if one did. */
    Result summary(Result run) {
        return withTotals(run, limit.orElse(run.status()), seen - 1, budget.seconds());
    }

    static Result withTotals(Result run, Status status, long steps, double seconds) {
        return new Result(
                status,
                run.x(),
                run.z(),
                run.multiplier(),
                run.objective(),
                run.stationarity(),
                run.gap(),
                steps,
                seconds);
    }
}
