package org.proxlab.models.robust;

import java.util.Optional;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Iterate;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;
import org.proxlab.solver.Solver;
import org.proxlab.solver.Status;

/** Runs of a solver that share one set of limits, and that listeners see as one long run. */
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

    private final Solver solver;
    private final Budget budget;
    private final Options each;
    private long seen;
    private Optional<Status> limit = Optional.empty();

    RunSequence(Solver solver, Options options) {
        this.solver = solver;
        budget = new Budget(options);
        each = Options.defaults()
                .withTolerance(options.tolerance())
                .withMaxIterations(Long.MAX_VALUE)
                .withListener(this::proceed);
    }

    private boolean proceed(Iterate iterate) {
        limit = budget.reasonToStop(new Counted(++seen, iterate));
        return limit.isEmpty();
    }

    Result solve(Problem problem, double[] start) {
        Result run = solver.solve(problem, each.withStart(start));
        // A run may end of itself on the very step that reaches a limit.
        limit = limit.filter(reached -> run.status() == Status.CANCELLED);
        return run;
    }

    boolean mayGoOn() {
        return limit.isEmpty();
    }

    /** Returns one of the runs with the steps and the time of all, and with the limit that ended them, if one did. */
    Result summary(Result run) {
        return new Result(
                limit.orElse(run.status()),
                run.x(),
                run.z(),
                run.multiplier(),
                run.objective(),
                run.stationarity(),
                run.gap(),
                seen - 1,
                budget.seconds());
    }
}
