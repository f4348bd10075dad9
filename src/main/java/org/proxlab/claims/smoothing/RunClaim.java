package org.proxlab.claims.smoothing;

import java.util.function.Function;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.solver.Schedule;
import org.proxlab.solver.Solver;
import org.proxlab.solver.VariableSmoothing;

/** A claim about every step of a run of Algorithm 1. */
abstract class RunClaim extends Claim<Run> {
    static final int LONGEST_RUN = 40;

    RunClaim(String source) {
        super(source);
    }

    abstract Comparison promise(Step step);

    Setting setting(Draw draw) {
        return Setting.lipschitz(draw);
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
    protected Run instance(Draw draw) {
        Setting setting = setting(draw);
        int first = firstStep(draw);
        int count = draw.given("steps", (int) Math.round(draw.logBetween("steps", 1, LONGEST_RUN)));
        return Run.of(setting, solver(setting.schedule()), first, first + count - 1);
    }

    @Override
    protected Comparison check(Run run) {
        return run.always(this::promise);
    }

    @Override
    protected int tries() {
        return 300;
    }

    @Override
    protected int searchSteps() {
        return 300;
    }

    static Control<Run> control(String name, Function<Step, Comparison> wrong) {
        return new Control<>(name, run -> run.always(wrong));
    }
}
