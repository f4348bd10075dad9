package org.proxlab.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.proxlab.functions.losses.SquaredDistance;
import org.proxlab.linear.Require;
import org.proxlab.sets.ConvexSet;
import org.proxlab.sets.Dykstra;

/**
 * The penalty method of Appendix A.1: confines a problem to a set B by adding weight · d(x, B)² / 2, and solves it for
 * a rising weight, each time from the last answer, until d(x, B) is small enough.
 *
 * <p>Theorem A.1 assumes that each stage finds a global minimiser. On a non-convex problem the solvers find critical
 * points, and so does this method. The limits of the options hold for all stages together; listeners see each stage
 * count from 1. Immutable: each {@code with} method returns a copy.
 */
public final class PenaltyMethod {
    /** Beyond this multiple of the first weight, the rest of the objective is lost in the penalty's rounding. */
    private static final double LARGEST_RISE = 1e16;

    private static final int SWEEPS_TO_FIND_EMPTINESS = 256;

    private final ConvexSet set;
    private final DoubleFunction<Solver> solverForWeight;
    private final double firstWeight;
    private final double growth;
    private final double feasibility;

    /**
     * One weight and what the solver made of it.
     *
     * @param weight the penalty weight
     * @param result the solver's result, whose objective includes the penalty
     * @param distance d(x, B)
     */
    public record Stage(double weight, Result result, double distance) {}

    /**
     * A whole run.
     *
     * @param status {@link Status#CONVERGED} only if the last stage converged to a point near enough to B
     * @param stages the stages in order; there is at least one
     */
    public record Outcome(Status status, List<Stage> stages) {
        /** Copies the stages. */
        public Outcome {
            stages = List.copyOf(stages);
        }

        /** Returns the last stage's answer, with the status, the steps and the time of the whole run. */
        public Result result() {
            Result last = last().result();
            return new Result(
                    status,
                    last.x(),
                    last.z(),
                    last.multiplier(),
                    last.objective(),
                    last.stationarity(),
                    last.gap(),
                    stages.stream()
                            .mapToLong(stage -> stage.result().iterations())
                            .sum(),
                    stages.stream()
                            .mapToDouble(stage -> stage.result().seconds())
                            .sum());
        }

        /** Returns the last weight. */
        public double weight() {
            return last().weight();
        }

        /** Returns the distance from the answer to B. */
        public double distance() {
            return last().distance();
        }

        private Stage last() {
            return stages.get(stages.size() - 1);
        }
    }

    private PenaltyMethod(
            ConvexSet set,
            DoubleFunction<Solver> solverForWeight,
            double firstWeight,
            double growth,
            double feasibility) {
        this.set = set;
        this.solverForWeight = solverForWeight;
        this.firstWeight = firstWeight;
        this.growth = growth;
        this.feasibility = feasibility;
    }

    /**
     * Returns the method with weights 1, 10, 100, ... that stops within 1e-6 of the set. The solver may depend on the
     * weight, as the largest safe C of a smoothing schedule does.
     */
    public static PenaltyMethod onto(ConvexSet set, DoubleFunction<Solver> solverForWeight) {
        return new PenaltyMethod(set, solverForWeight, 1, 10, 1e-6);
    }

    /** Sets the first weight. */
    public PenaltyMethod withFirstWeight(double weight) {
        return new PenaltyMethod(
                set, solverForWeight, Require.positive("the penalty weight", weight), growth, feasibility);
    }

    /** Sets the factor from one weight to the next, which must exceed 1. */
    public PenaltyMethod withGrowth(double growth) {
        if (Require.finite("the growth", growth) <= 1) {
            throw new IllegalArgumentException("the growth must exceed 1, but is " + growth);
        }
        return new PenaltyMethod(set, solverForWeight, firstWeight, growth, feasibility);
    }

    /** Sets the distance from the set at which to stop. */
    public PenaltyMethod withFeasibility(double distance) {
        return new PenaltyMethod(
                set, solverForWeight, firstWeight, growth, Require.nonNegative("the feasibility", distance));
    }

    /** Returns the problem with weight · d(x, set)² / 2 added to its h. */
    public static Problem penalised(Problem problem, ConvexSet set, double weight) {
        return new Problem(
                new PenalisedSmoothPart(problem.h(), new SquaredDistance(set, weight), null),
                problem.g(),
                problem.a(),
                problem.v());
    }

    /**
     * Minimises the problem's objective over V ∩ B. A stage that diverges, as it does while the weight is too small to
     * bound the objective below, is run again with the next weight.
     *
     * @throws IllegalArgumentException if V and B are found not to meet
     */
    public Outcome solve(Problem problem, Options options) {
        refuseIfInfeasible(problem);
        List<Stage> stages = new ArrayList<>();
        Options remaining = options;
        for (double weight = firstWeight; ; weight *= growth) {
            Result result = solverForWeight.apply(weight).solve(penalised(problem, set, weight), remaining);
            double distance = set.distance(result.x());
            stages.add(new Stage(weight, result, distance));
            boolean diverged = result.status() == Status.DIVERGED;
            if (!diverged && (!result.converged() || distance <= feasibility)) {
                return new Outcome(result.status(), stages);
            }
            if (weight / firstWeight >= LARGEST_RISE) {
                return new Outcome(diverged ? Status.DIVERGED : Status.STALLED, stages);
            }
            remaining = lessWhatWasSpent(diverged ? remaining : remaining.withStart(result.x()), result);
        }
    }

    private void refuseIfInfeasible(Problem problem) {
        Dykstra both = Dykstra.intersection(set, problem.v()::project).withMaxSweeps(SWEEPS_TO_FIND_EMPTINESS);
        if (both.isFoundEmpty(problem.v().origin())) {
            throw new IllegalArgumentException("no point is feasible: the subspace V does not meet " + set);
        }
    }

    private static Options lessWhatWasSpent(Options options, Result spent) {
        Options fewerSteps = options.withMaxIterations(Math.max(0, options.maxIterations() - spent.iterations()));
        return options.timeLimit()
                .map(limit -> limit.minusNanos(Math.round(spent.seconds() * 1e9)))
                .map(left -> fewerSteps.withTimeLimit(left.isNegative() ? Duration.ZERO : left))
                .orElse(fewerSteps);
    }
}
