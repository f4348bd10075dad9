package org.proxlab.claims.smoothing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.proxlab.check.Comparison;
import org.proxlab.check.Convergence;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;
import org.proxlab.solver.Solver;
import org.proxlab.solver.Status;
import org.proxlab.solver.VariableSmoothing;

/** A solver's run on a setting, as the steps from N on. */
record RecordedRun(SmoothingSetting setting, List<RunStep> steps) {
    private static final int PLOTTED_STEPS = 4096;

    static RecordedRun of(SmoothingSetting setting, Solver solver, int from, int to) {
        return new RecordedRun(
                setting, steps(setting.smoothed(), iterates(setting.problem(), solver, setting.options(to)), from));
    }

    /** Returns the first steps of Algorithm 1 on a problem that was chosen, not drawn. */
    static List<RunStep> steps(SmoothedObjective f, int count, double... start) {
        Options options =
                Options.defaults().withStart(start).withMaxIterations(count).withTolerance(0);
        return steps(f, iterates(f.problem(), new VariableSmoothing(f.schedule()), options), 1);
    }

    private static List<RunStep> steps(SmoothedObjective f, List<double[]> iterates, int from) {
        List<RunStep> steps = new ArrayList<>();
        RunStep step = RunStep.startingAt(f, from, iterates.get(from - 1));
        for (int k = from; k < iterates.size(); k++) {
            step = step.to(iterates.get(k));
            steps.add(step);
        }
        return steps;
    }

    static RecordedRun of(SmoothingSetting setting, int steps) {
        return of(setting, new VariableSmoothing(setting.schedule()), 1, steps);
    }

    /** Returns x_1 to x_(K+1). A solver stops at an exact fixed point, which then stands for the remaining iterates. */
    private static List<double[]> iterates(Problem problem, Solver solver, Options options) {
        List<double[]> iterates = new ArrayList<>();
        Result result = solver.solve(
                problem,
                options.withListener(iterate -> iterates.add(iterate.x().clone())));
        if (result.status() == Status.DIVERGED) {
            throw new IllegalStateException("the run diverged after " + result.iterations() + " steps");
        }
        while (iterates.size() <= options.maxIterations()) {
            iterates.add(result.x());
        }
        return iterates;
    }

    /** States a comparison at every step. */
    Comparison always(Function<RunStep, Comparison> statement) {
        return Comparison.forAll("k", (int) steps.get(0).k(), (int) last().k(), k -> statement.apply(step(k)));
    }

    RunStep step(int k) {
        return steps.get(k - (int) steps.get(0).k());
    }

    RunStep last() {
        return steps.get(steps.size() - 1);
    }

    /** Continues this setting for longer, and samples both sides of a statement at evenly spaced log k. */
    Optional<Convergence> convergence(String quantity, Function<RunStep, Comparison> statement) {
        RecordedRun longer = of(setting, PLOTTED_STEPS);
        List<RunStep> shown = IntStream.rangeClosed(0, 48)
                .map(i -> (int) Math.round(Math.pow(PLOTTED_STEPS, i / 48.0)))
                .distinct()
                .mapToObj(longer::step)
                .filter(step ->
                        statement.apply(step).lhs() > statement.apply(step).allowance())
                .toList();
        return Optional.of(new Convergence(
                        quantity,
                        shown.stream().mapToDouble(step -> (double) step.k()).toArray(),
                        shown.stream()
                                .map(statement)
                                .mapToDouble(Comparison::lhs)
                                .toArray(),
                        shown.stream()
                                .map(statement)
                                .mapToDouble(Comparison::rhs)
                                .toArray()))
                .filter(curve -> curve.steps().length > 1);
    }
}
