package org.proxlab.models.robust;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;
import org.proxlab.models.PenalisedForm;
import org.proxlab.models.Region;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.solver.Options;
import org.proxlab.solver.PenaltyMethod;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;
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

    private final RobustProblem costs;
    private final long seed;
    private final OptionalInt starts;

    private RobustModel(RobustProblem costs, long seed, OptionalInt starts) {
        this.costs = costs;
        this.seed = seed;
        this.starts = starts;
    }

    /**
     * Returns the model with a copy of these slopes a_i, one scenario a row, and with b = 0 and sigma = 0. Any subset of
     * the simplex that has a projection will do, through {@link AmbiguitySet#of}.
     */
    public static RobustModel of(double[][] slopes, AmbiguitySet ambiguity, Region region) {
        LinearMap map = LinearMap.dense(slopes);
        Require.length("each scenario", slopes[0], region.subspace().ambientDimension());
        if (ambiguity.dimension().orElse(slopes.length) != slopes.length) {
            throw new IllegalArgumentException("the ambiguity set has "
                    + ambiguity.dimension().getAsInt() + " scenarios, but there are " + slopes.length);
        }
        double[] sizes = new double[map.columns()];
        Arrays.setAll(
                sizes,
                j -> Math.sqrt(Arrays.stream(slopes)
                                .mapToDouble(row -> row[j] * row[j])
                                .sum()
                        / slopes.length));
        moderate("the scenarios", Vectors.norm(sizes));
        moderate("the region", Vectors.norm(region.centre()) + region.radius());
        return new RobustModel(
                new RobustProblem(map, sizes, new double[slopes.length], 0, ambiguity, region), 1, OptionalInt.empty());
    }

    private static double moderate(String name, double size) {
        if (!(size <= LARGEST)) {
            throw new IllegalArgumentException(name + " must be at most " + LARGEST + " in size: change the units");
        }
        return size;
    }

    /** Sets the offsets b_i. */
    public RobustModel withOffsets(double[] offsets) {
        Require.finite(
                "offsets", Require.length("offsets", offsets, costs.slopes().rows()));
        moderate("the offsets", Vectors.maxNorm(offsets));
        return with(offsets.clone(), costs.sigma());
    }

    /** Sets sigma ≥ 0, the reward for a long x. */
    public RobustModel withSigma(double sigma) {
        return with(costs.offsets(), moderate("sigma", Require.nonNegative("sigma", sigma)));
    }

    private RobustModel with(double[] offsets, double sigma) {
        return new RobustModel(
                new RobustProblem(
                        costs.slopes(), costs.columnSizes(), offsets, sigma, costs.ambiguity(), costs.region()),
                seed,
                starts);
    }

    /** Sets the seed of the starts that sigma &gt; 0 needs; it is 1 by default. */
    public RobustModel withSeed(long seed) {
        return new RobustModel(costs, seed, starts);
    }

    /** Sets the most starts to try when sigma &gt; 0. By default they range from 200 on small data to 4 on large. */
    public RobustModel withStarts(int starts) {
        return new RobustModel(costs, seed, OptionalInt.of(Require.positive("the number of starts", starts)));
    }

    /** Returns the options that {@link #solve()} uses: the usual ones, with a tolerance of 1e-10. */
    public static Options defaultOptions() {
        return Options.defaults().withTolerance(TOLERANCE);
    }

    /** Returns the worst expectation of the costs at x, whether or not x is feasible. */
    public double objective(double[] x) {
        return costs.objective(x);
    }

    /** Returns problem (31) with this penalty weight, the paper's lambda. */
    public Problem penalised(double weight) {
        return PenaltyMethod.penalised(bare(), costs.region().bounds(), weight);
    }

    /** Runs the default method with {@link #defaultOptions}. */
    public RobustDecision solve() {
        return solve(defaultOptions());
    }

    /**
     * Runs the method of multipliers: once for sigma = 0, and otherwise from many starts, of which it returns the best.
     * The limits of the options hold for all runs together.
     */
    public RobustDecision solve(Options options) {
        return new DefaultMethod(costs, seed, options).run(start(options), starts.orElseGet(this::affordableStarts));
    }

    /** Makes one run of a solver, with the ball or box as a part of g. */
    public RobustDecision solve(Solver solver, Options options) {
        Result run = solver.solve(costs.split(), options.withStart(start(options)));
        double[] weights = costs.weights(run);
        return costs.decision(run, weights, costs.lowerBound(weights), Optional.empty());
    }

    /** Solves (31) as the paper does, and projects the answer, which as a rule lies outside, on the region. */
    public RobustDecision solve(PenalisedForm form, Options options) {
        PenalisedForm.Outcome outcome = form.solve(bare(), costs.region().bounds(), options.withStart(start(options)));
        Result run = outcome.result();
        double[] weights =
                costs.supremum().proxWeights(run.x(), outcome.schedule().mu(run.iterations() + 1));
        return costs.decision(run, weights, costs.lowerBound(weights), Optional.of(outcome));
    }

    private Problem bare() {
        return new Problem(
                SmoothFunction.zero(), costs.supremum(), costs.region().subspace());
    }

    private double[] start(Options options) {
        return options.start()
                .orElseGet(
                        () -> costs.region().project(new double[costs.slopes().columns()]));
    }

    private int affordableStarts() {
        double work = (double) costs.slopes().rows() * (costs.slopes().columns() + PROJECTION_WORK);
        return (int) Math.max(FEWEST_STARTS, Math.min(MOST_STARTS, WORK / work));
    }
}
