package org.proxlab.claims.section4.algorithm2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.runs.EpochInstance;
import org.proxlab.claims.internal.fixtures.runs.EpochRule;
import org.proxlab.solver.Result;

/**
 * The solver stops at the step at which Algorithm 2 does, with the projected gradient in its test: the first k whose
 * x_(k+1) meets both tolerances and has the least gradient so far of the epoch 2^l ≤ k &lt; 2^(l+1).
 */
@Effort(tries = 200, searchSteps = 0)
final class EpochSolverIsAlgorithmTwo extends Claim<EpochSolverIsAlgorithmTwo.Instance> {
    /** The solver's own residuals are used, since rounding would decide near ties between recomputed ones. */
    record Residuals(double gradient, double gap) {}

    /** Entry k of the list belongs to x_(k+1). */
    record Instance(EpochInstance problem, List<Residuals> residuals, long stop) {}

    EpochSolverIsAlgorithmTwo() {
        super("Algorithm 2");
    }

    /** Where the epochs begin matters only while the gradient rises, as on the trapezoid, whose ε sets the epoch. */
    @Override
    protected Instance instance(Draw draw) {
        EpochInstance problem = EpochInstance.randomOrTrapezoid(draw, 1.2);
        List<Residuals> residuals = new ArrayList<>();
        Result result = problem.solve(iterate -> residuals.add(new Residuals(iterate.stationarity(), iterate.gap())));
        return new Instance(problem, residuals, result.iterations());
    }

    @Override
    protected Comparison check(Instance at) {
        return stopsAsPrinted(at, 0);
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(
                new Control<>("epochs that begin one step early", at -> stopsAsPrinted(at, 1)),
                new Control<>("epochs that begin one step late", at -> stopsAsPrinted(at, -1)));
    }

    /** Applies the printed rule to the solver's residuals, with step k counted as step k + shift. */
    private static Comparison stopsAsPrinted(Instance at, int shift) {
        IntFunction<Residuals> after = k -> at.residuals.get(k - shift);
        int stop = EpochRule.stop(
                at.residuals.size() - 1 + shift,
                after,
                Comparator.comparingDouble(Residuals::gradient),
                k -> after.apply(k).gradient <= at.problem.tolerance()
                        && after.apply(k).gap <= at.problem.gapTolerance());
        return Comparison.equal((double) at.stop, stop - shift);
    }
}
