package org.proxlab.models.robust;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.PlusLinear;
import org.proxlab.functions.calculus.PlusQuadratic;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.functions.suprema.MaxNegativeSquaredDistance;
import org.proxlab.functions.suprema.Supremum;
import org.proxlab.functions.suprema.WorstExpectation;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.sets.ConvexSet;
import org.proxlab.solver.Options;
import org.proxlab.solver.PenaltyMethod;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;
import org.proxlab.solver.Status;

/**
 * Problems (32) to (34): choose a decision x_i in a set Q_i for each scenario of a tree, without anticipating what the
 * tree has not yet revealed, so that the largest expectation of the costs f_i(x_i) over an ambiguity set is least.
 * Immutable, and safe to share between threads if its sets and costs are.
 */
public final class ScenarioModel {
    private final ScenarioTree tree;
    private final List<ConvexSet> sets;
    private final Mixtures mixtures;
    /** g of (33) is outer(inner x). */
    private final ProxFunction outer;

    private final LinearMap inner;
    private final double steepness;

    private ScenarioModel(
            ScenarioTree tree,
            List<? extends ConvexSet> sets,
            Mixtures mixtures,
            ProxFunction outer,
            LinearMap inner,
            double steepness) {
        requireOneEach(tree, "sets", sets.size());
        for (ConvexSet set : sets) {
            if (set.dimension().orElse(tree.width()) != tree.width()) {
                throw new IllegalArgumentException("each set must have dimension " + tree.width() + ", but " + set
                        + " has " + set.dimension().getAsInt());
            }
        }
        requireOneEach(
                tree,
                "weights in the ambiguity set",
                mixtures.parameters().dimension().orElse(tree.scenarios()));
        this.tree = tree;
        this.sets = List.copyOf(sets);
        this.mixtures = mixtures;
        this.outer = outer;
        this.inner = inner;
        this.steepness = steepness;
    }

    /**
     * Returns the model with any finite, weakly convex costs. The prox of g is then found by an inner iteration
     * (Theorem 5.2), so prefer the other factories where they apply.
     */
    public static ScenarioModel of(
            ScenarioTree tree,
            List<? extends ProxFunction> costs,
            List<? extends ConvexSet> sets,
            AmbiguitySet ambiguity) {
        requireOneEach(tree, "costs", costs.size());
        Mixtures mixtures = new Mixtures(List.copyOf(costs), tree.width(), ambiguity);
        return new ScenarioModel(tree, sets, mixtures, new Supremum(mixtures), identity(tree), 1);
    }

    /** Returns the model with the costs f_i(x) = slopes[i]·x. */
    public static ScenarioModel linear(
            ScenarioTree tree, double[][] slopes, List<? extends ConvexSet> sets, AmbiguitySet ambiguity) {
        double[][] rows = oneRowEach(tree, "slopes", slopes);
        List<ProxFunction> costs = Arrays.stream(rows)
                .<ProxFunction>map(row -> new PlusLinear(Mixtures.ZERO, row))
                .toList();
        double[] entries = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
        int[] columns = IntStream.range(0, entries.length).toArray();
        int[] scenarios =
                Arrays.stream(columns).map(column -> column / tree.width()).toArray();
        LinearMap map = LinearMap.sparse(rows.length, entries.length, scenarios, columns, entries);
        double size = Vectors.norm(entries) / Math.sqrt(rows.length);
        return new ScenarioModel(
                tree,
                sets,
                new Mixtures(costs, tree.width(), ambiguity),
                new WorstExpectation(ambiguity),
                map,
                size > 0 ? size : 1);
    }

    /** Returns the paper's example: f_i(x) = -|x - centres[i]|², under all distributions. */
    public static ScenarioModel furthestFrom(ScenarioTree tree, double[][] centres, List<? extends ConvexSet> sets) {
        double[][] rows = oneRowEach(tree, "centres", centres);
        List<ProxFunction> costs = Arrays.stream(rows)
                .<ProxFunction>map(centre -> new Translated(new PlusQuadratic(Mixtures.ZERO, -2), centre))
                .toList();
        Mixtures mixtures = new Mixtures(costs, tree.width(), AmbiguitySet.simplex());
        return new ScenarioModel(tree, sets, mixtures, new MaxNegativeSquaredDistance(rows), identity(tree), 1);
    }

    private static LinearMap identity(ScenarioTree tree) {
        return LinearMap.identity(tree.nonAnticipative().ambientDimension());
    }

    private static double[][] oneRowEach(ScenarioTree tree, String name, double[][] rows) {
        requireOneEach(tree, name, rows.length);
        Require.length("each row of " + name, rows[0], tree.width());
        return Require.matrixCopy(name, rows);
    }

    private static void requireOneEach(ScenarioTree tree, String name, int count) {
        if (count != tree.scenarios()) {
            throw new IllegalArgumentException(
                    "the tree has " + tree.scenarios() + " scenarios, but there are " + count + " " + name);
        }
    }

    /** Returns problem (34) with this penalty weight, the paper's lambda. Its unknown is the stacked blocks. */
    public Problem penalised(double weight) {
        Problem bare = new Problem(SmoothFunction.zero(), outer, inner, tree.nonAnticipative());
        return PenaltyMethod.penalised(bare, this::projectBlocks, weight);
    }

    /** Solves the model with the default options. */
    public ScenarioPlan solve() {
        return solve(Options.defaults());
    }

    /**
     * Solves the model by the method of multipliers, which needs no penalty weight. With costs that are not convex the
     * answer is a critical point, and depends on the start. Sets that leave no non-anticipative plan end the run as
     * {@link Status#INFEASIBLE}. The status is CONVERGED only if the optimality conditions hold for each
     * unknown in its own units.
     */
    public ScenarioPlan solve(Options options) {
        SetConstraint constraint = new SetConstraint(this::projectBlocks, steepness);
        Result run = certified(constraint.of(outer, inner, 0, tree.nonAnticipative()), options);
        double[] x = tree.nonAnticipative().project(run.x());
        double[][] decisions = new double[tree.scenarios()][];
        Arrays.setAll(decisions, i -> mixtures.block(x, i));
        double[] costs = mixtures.each(x);
        double[] distribution = mixtures.parameters().worstCase(costs);
        return new ScenarioPlan(
                decisions,
                Vectors.dot(distribution, costs),
                costs,
                distribution,
                constraint.set().distance(x),
                run);
    }

    private Result certified(Problem problem, Options options) {
        DoubleAccumulator largest = new DoubleAccumulator(Math::max, 0);
        RunSequence runs = new RunSequence(options.withListener(at -> {
            largest.accumulate(Vectors.maxNorm(at.x()));
            return true;
        }));
        // A run that never leaves 0 shows no length, and without one the slopes of the costs cannot be measured.
        Predicate<Result> holds = run -> ScenarioCertificate.holds(
                problem, steepness, mixtures, run, extent(largest.get() > 0 ? largest.get() : 1), options.tolerance());
        Result run = runs.summary(runs.byMultipliersUntil(
                holds, problem, options.start().orElseGet(() -> new double[problem.dimension()]), Long.MAX_VALUE));
        return run.converged() && !holds.test(run)
                ? RunSequence.withTotals(run, Status.STALLED, run.iterations(), run.seconds())
                : run;
    }

    /** Returns about how far the sets reach from 0, up to a limit. */
    private double extent(double limit) {
        double extent = 0;
        for (double end : new double[] {-limit, limit}) {
            double[] corner = new double[tree.scenarios() * tree.width()];
            Arrays.fill(corner, end);
            projectBlocks(corner, corner);
            extent = Math.max(extent, Vectors.maxNorm(corner));
        }
        return extent;
    }

    private void projectBlocks(double[] x, double[] out) {
        for (int i = 0; i < sets.size(); i++) {
            double[] block = mixtures.block(x, i);
            sets.get(i).project(block, block);
            System.arraycopy(block, 0, out, i * block.length, block.length);
        }
    }
}
