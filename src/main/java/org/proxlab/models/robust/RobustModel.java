package org.proxlab.models.robust;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;
import org.proxlab.models.PenalisedForm;
import org.proxlab.models.Region;
import org.proxlab.models.robust.ChosenMethod.Attempt;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.sets.ConvexSet;
import org.proxlab.solver.Options;
import org.proxlab.solver.PenaltyMethod;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Solver;

/**
 * Problem (30), which (31) penalises: minimise over a region the largest expectation of a_i·x + b_i - sigma |x|² under
 * the distributions of an ambiguity set. It is convex for sigma = 0, and in general NP-hard otherwise.
 *
 * <p>Every way of solving it returns a feasible point, its true objective and a lower bound. Immutable: each
 * {@code with} method returns a copy.
 */
public final class RobustModel {
    /** Objectives are piecewise linear, so they are only as accurate as x, and are often small beside the costs. */
    private static final double TOLERANCE = 1e-10;

    /** Beyond this size, products of the data would look like divergence. */
    private static final double LARGEST = 1e30;

    private static final int FEWEST_STARTS = 4;
    private static final int MOST_STARTS = 200;

    /** The default number of starts is this over the work of a step, which keeps a search to a few seconds. */
    private static final double WORK = 6e6;

    /** A projection on the ambiguity set costs about as much as this many more unknowns. */
    private static final int PROJECTION_WORK = 50;

    private final RobustProblem problem;
    private final long seed;
    private final OptionalInt starts;

    private RobustModel(RobustProblem problem, long seed, OptionalInt starts) {
        this.problem = problem;
        this.seed = seed;
        this.starts = starts;
    }

    /**
     * Returns the model with a copy of these slopes a_i, one scenario a row, and with b = 0 and sigma = 0. Any subset of
     * the simplex that has a projection will do, through {@link AmbiguitySet#of}.
     */
    public static RobustModel of(double[][] slopes, AmbiguitySet ambiguity, Region region) {
        double[][] rows = Require.matrixCopy("the scenarios", slopes);
        Require.length("each scenario", slopes[0], region.subspace().ambientDimension());
        if (ambiguity.dimension().orElse(slopes.length) != slopes.length) {
            throw new IllegalArgumentException("the ambiguity set has "
                    + ambiguity.dimension().getAsInt() + " scenarios, but there are " + slopes.length);
        }
        moderate("the region", Vectors.norm(region.centre()) + region.radius());
        RobustProblem problem = RobustProblem.of(rows, ambiguity, FeasibleSet.of(region));
        moderate("the scenarios", Vectors.norm(problem.columns().sizes()));
        return new RobustModel(problem, 1, OptionalInt.empty());
    }

    private static double moderate(String name, double size) {
        if (!(size <= LARGEST)) {
            throw new IllegalArgumentException(name + " must be at most " + LARGEST + " in size: change the units");
        }
        return size;
    }

    /** Sets the offsets b_i. */
    public RobustModel withOffsets(double[] offsets) {
        Require.finite("offsets", Require.length("offsets", offsets, problem.slopes().length));
        moderate("the offsets", Vectors.maxNorm(offsets));
        return new RobustModel(problem.withOffsets(offsets.clone()), seed, starts);
    }

    /** Sets sigma ≥ 0, the reward for a long x. */
    public RobustModel withSigma(double sigma) {
        return new RobustModel(problem.withSigma(moderate("sigma", Require.nonNegative("sigma", sigma))), seed, starts);
    }

    /**
     * Sets the inequalities rows · x ≤ upperBounds, in place of any earlier ones. The paper's penalised form has none.
     *
     * @throws IllegalArgumentException if no point of the region satisfies them; the message names those that conflict
     */
    public RobustModel withInequalities(double[][] rows, double[] upperBounds) {
        Require.finite("upperBounds", Require.length("upperBounds", upperBounds, rows.length));
        double[][] copy = rows.length == 0 ? rows : Require.matrixCopy("the inequalities", rows);
        Arrays.stream(copy).forEach(row -> Require.length("each inequality", row, problem.unknowns()));
        FeasibleSet feasible = FeasibleSet.of(problem.region(), new LinearRows(copy, upperBounds));
        return new RobustModel(problem.within(feasible), seed, starts);
    }

    /** Sets the seed of the starts that sigma &gt; 0 needs; it is 1 by default. */
    public RobustModel withSeed(long seed) {
        return new RobustModel(problem, seed, starts);
    }

    /** Sets the most starts to try when sigma &gt; 0. By default they range from 200 on small data to 4 on large. */
    public RobustModel withStarts(int starts) {
        return new RobustModel(problem, seed, OptionalInt.of(Require.positive("the number of starts", starts)));
    }

    /** Returns the options that {@link #solve()} uses: the usual ones, with a tolerance of 1e-10. */
    public static Options defaultOptions() {
        return Options.defaults().withTolerance(TOLERANCE);
    }

    /** Returns the worst expectation of the costs at x, whether or not x is feasible. */
    public double objective(double[] x) {
        return problem.objective(Require.finite("x", Require.length("x", x, problem.unknowns())));
    }

    /** Returns problem (31) with this penalty weight, the paper's lambda. It cannot hold inequalities. */
    public Problem penalised(double weight) {
        return PenaltyMethod.penalised(unbounded(), problem.region().bounds(), weight);
    }

    /** Runs the default method with {@link #defaultOptions}. */
    public RobustDecision solve() {
        return solve(defaultOptions());
    }

    /**
     * Runs the default method: for sigma = 0 the method of multipliers, and an interior-point method if that fails.
     * Otherwise it descends from many starts, and returns the best. The limits of the options hold for all runs together.
     */
    public RobustDecision solve(Options options) {
        return new DefaultMethod(problem, seed, options).run(start(options), starts.orElseGet(this::affordableStarts));
    }

    /** Runs a solver from one start, with the ball or box and the inequalities as parts of g. */
    public RobustDecision solve(Solver solver, Options options) {
        SplitForm form = new SplitForm(problem);
        return ChosenMethod.run(
                problem,
                options.withStart(start(options)),
                each -> new Attempt(
                        form.read(solver.solve(form.problem(), each), ChosenMethod.NAME), Optional.empty()));
    }

    /**
     * Solves (31) as the paper does, and projects the answer, which as a rule lies outside, on the region.
     *
     * @throws IllegalArgumentException if the model has inequalities
     */
    public RobustDecision solve(PenalisedForm form, Options options) {
        ConvexSet bounds = problem.region().bounds();
        return ChosenMethod.run(problem, options.withStart(start(options)), each -> {
            PenalisedForm.Outcome outcome = form.solve(unbounded(), bounds, each);
            double[] x = outcome.result().x();
            double[] weights = problem.supremum()
                    .proxWeights(x, outcome.schedule().mu(outcome.result().iterations() + 1));
            double[] forBounds =
                    Vectors.combine(outcome.weight(), Vectors.minus(x, bounds.project(x)), -2 * problem.sigma(), x);
            PrimalDual point =
                    new SplitForm(problem).read(outcome.result(), ChosenMethod.NAME, weights, new double[0], forBounds);
            return new Attempt(point, Optional.of(outcome));
        });
    }

    private Problem unbounded() {
        if (problem.feasible().inequalities().size() > 0) {
            throw new IllegalArgumentException("the paper's penalised problem (31) cannot hold inequalities: use the"
                    + " default method or the method of multipliers");
        }
        return new Problem(
                SmoothFunction.zero(), problem.supremum(), problem.region().subspace());
    }

    private double[] start(Options options) {
        return Require.length("start", options.start().orElse(problem.feasible().member()), problem.unknowns());
    }

    private int affordableStarts() {
        double work = (double) problem.slopes().length * (problem.unknowns() + PROJECTION_WORK);
        return (int) Math.max(FEWEST_STARTS, Math.min(MOST_STARTS, WORK / work));
    }
}
