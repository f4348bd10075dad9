package org.proxlab.models;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.proxlab.linear.Require;
import org.proxlab.sets.ConvexSet;
import org.proxlab.solver.Options;
import org.proxlab.solver.PenaltyMethod;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;
import org.proxlab.solver.Schedule;
import org.proxlab.solver.Solver;

/**
 * The paper's way to keep x in a ball or box B: add weight · d(x, B)² / 2 and run Algorithm 1 or 2, as in (31), (39) and
 * (41). By default the weight starts small, and rises tenfold whenever the penalty leaves a larger error than the
 * smoothing does.
 *
 * <p>Far from B these g fall like -rho |x|² / 2, but their envelopes fall like -rho |x|² / (2 (1 - rho mu)). A weight
 * that bounds the objective below may therefore not bound the smoothed one; C is then cut until it does. Immutable:
 * each {@code with} method returns a copy.
 */
public final class PenalisedForm {
    private final Function<Schedule, Solver> algorithm;
    private final UnaryOperator<Schedule> adjustment;
    private final OptionalDouble weight;

    /**
     * A run on the penalised problem.
     *
     * @param result the answer, which as a rule lies outside B; its objective includes the penalty
     * @param weight the last weight
     * @param distance d(x, B)
     * @param schedule the schedule that was used
     * @param scheduleCut whether its C is smaller than was asked, to keep the smoothed objective bounded below
     */
    public record Outcome(Result result, double weight, double distance, Schedule schedule, boolean scheduleCut) {}

    private PenalisedForm(
            Function<Schedule, Solver> algorithm, UnaryOperator<Schedule> adjustment, OptionalDouble weight) {
        this.algorithm = algorithm;
        this.adjustment = adjustment;
        this.weight = weight;
    }

    /** Takes the algorithm, such as {@code VariableSmoothing::new}. */
    public static PenalisedForm solvedBy(Function<Schedule, Solver> algorithm) {
        return new PenalisedForm(algorithm, UnaryOperator.identity(), OptionalDouble.empty());
    }

    /** Sets the schedule as a function of the default one, which is {@link Schedule#suitedTo} the bare problem. */
    public PenalisedForm withSchedule(UnaryOperator<Schedule> adjustment) {
        return new PenalisedForm(algorithm, adjustment, weight);
    }

    /** Holds the weight, the paper's lambda, at this value. */
    public PenalisedForm withWeight(double weight) {
        return new PenalisedForm(
                algorithm, adjustment, OptionalDouble.of(Require.positive("the penalty weight", weight)));
    }

    /**
     * Confines a problem with h = 0 and A = I to the bounds.
     *
     * @throws IllegalArgumentException if the weight is held at rho or below
     */
    public Outcome solve(Problem problem, ConvexSet bounds, Options options) {
        return solve(problem, bounds, 1, options);
    }

    /** Does the same where the unknown is this many equal copies of x, as in (41), which divides the effect of mu. */
    public Outcome solve(Problem problem, ConvexSet bounds, int copies, Options options) {
        Require.positive("copies", copies);
        Schedule asked = adjustment.apply(Schedule.suitedTo(problem));
        if (asked.c() * problem.g().rho() >= 1) {
            throw new IllegalArgumentException(
                    "C must be below 1/rho = " + 1 / problem.g().rho() + ", but is " + asked.c());
        }
        return weight.isPresent()
                ? atWeight(weight.getAsDouble(), problem, bounds, copies, asked, options)
                : withRisingWeight(problem, bounds, asked, options);
    }

    private Outcome atWeight(
            double lambda, Problem problem, ConvexSet bounds, int copies, Schedule asked, Options options) {
        double rho = problem.g().rho();
        if (lambda <= rho) {
            throw new IllegalArgumentException("the penalty weight must exceed " + rho + ", but is " + lambda
                    + ": the penalised objective need not be bounded below");
        }
        double threshold = copies * (1 / rho - 1 / lambda);
        boolean cut = asked.c() >= threshold;
        Schedule schedule = cut ? new Schedule(asked.alpha(), threshold / 2) : asked;
        Result result = algorithm.apply(schedule).solve(PenaltyMethod.penalised(problem, bounds, lambda), options);
        return new Outcome(result, lambda, bounds.distance(result.x()), schedule, cut);
    }

    private Outcome withRisingWeight(Problem problem, ConvexSet bounds, Schedule schedule, Options options) {
        double rho = problem.g().rho();
        double safeWeight = 2 * Math.max(1 / schedule.c(), rho / (1 - rho * schedule.c()));
        PenaltyMethod.Outcome run = PenaltyMethod.onto(
                        bounds, lambda -> new PenaltyStage(algorithm.apply(schedule), bounds, lambda))
                .withFirstWeight(safeWeight)
                .withFeasibility(options.tolerance())
                .solve(problem, options);
        return new Outcome(run.result(), run.weight(), run.distance(), schedule, false);
    }
}
