package org.proxlab.claims.smoothing;

import java.util.function.Function;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.solver.Schedule;
import org.proxlab.solver.Solver;
import org.proxlab.solver.VariableSmoothing;

/** A claim about every step of a run of Algorithm 1. */
@Effort(tries = 300, searchSteps = 300)
abstract class RunClaim extends Claim<RecordedRun> {
    static final int LONGEST_RUN = 40;

    RunClaim(String source) {
        super(source);
    }

    /** Returns both sides of the statement at one step. {@link Audit} calls this on a user's run. */
    abstract Comparison atStep(RunStep step);

    /** Returns whether the statement says anything about this step. */
    boolean appliesTo(RunStep step) {
        return true;
    }

    SmoothingSetting setting(Draw draw) {
        return SmoothingSetting.lipschitz(draw);
    }

    /** Returns the solver under test; a test of the claims themselves substitutes a faulty one. */
    Solver solver(Schedule schedule) {
        return new VariableSmoothing(schedule);
    }

    /** Returns N, the first step that the claim speaks of. */
    int firstStep(Draw draw) {
        return 1;
    }

    @Override
    protected RecordedRun instance(Draw draw) {
        SmoothingSetting setting = setting(draw);
        int first = firstStep(draw);
        int count = draw.given("steps", (int) Math.round(draw.logBetween("steps", 1, LONGEST_RUN)));
        return RecordedRun.of(setting, solver(setting.schedule()), first, first + count - 1);
    }

    @Override
    protected Comparison check(RecordedRun run) {
        return run.always(this::atStep);
    }

    static Control<RecordedRun> control(String name, Function<RunStep, Comparison> wrong) {
        return new Control<>(name, run -> run.always(wrong));
    }
}
