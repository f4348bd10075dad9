package org.proxlab.models.robust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proxlab.internal.CvarMixture;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.linear.Vectors;
import org.proxlab.models.robust.PrimalDual.Dual;
import org.proxlab.models.robust.internal.AffineFunction;
import org.proxlab.models.robust.internal.BallConstraint;
import org.proxlab.models.robust.internal.ConeConstraint;
import org.proxlab.models.robust.internal.Elimination;
import org.proxlab.models.robust.internal.LinearConstraint;
import org.proxlab.models.robust.internal.PredictorCorrector;
import org.proxlab.sets.Ball;
import org.proxlab.sets.Box;

/**
 * A convex {@link RobustProblem} as a cone programme, and the way back from its iterates. The unknowns are those that
 * the equalities leave free, and a threshold t for each term of the {@link CvarMixture}, which costs
 * mass · t + cap · Σ max(0, cost_i - t).
 */
final class ConicForm {
    private static final double HARD = Double.POSITIVE_INFINITY;

    /** A term whose caps add up to no more than this multiple of its mass has only equal weights. */
    private static final double UNIFORM = 1 + 1e-14;

    /** A constraint whose multiplier belongs to entry {@code index} of a vector, with this sign. */
    private record Indexed(LinearConstraint constraint, int index, int sign) {}

    private final RobustProblem problem;
    private final FeasibleSet set;
    private final int n;
    private final Elimination elimination;
    private final List<AffineFunction> unknowns;
    private final List<ConeConstraint> constraints = new ArrayList<>();
    private final List<Indexed> scenarios = new ArrayList<>();
    private final List<Indexed> inequalities = new ArrayList<>();
    private final List<Indexed> ends = new ArrayList<>();
    private final @Nullable BallConstraint ball;
    private final double[] widths;
    private final DoubleDouble[] start;

    /** About the most by which two costs can differ. */
    private final double costRange;

    /** The first product of each slack and its multiplier. */
    private final double mu;

    private final PredictorCorrector method;
    private double uniformWeight;

    /**
     * Starts the multipliers at {@code multiplierScale} times their natural size, and keeps the terms of the costs below
     * about {@code largestTerm}, which may be infinite. That limit has no multiplier in {@link #dual}.
     */
    ConicForm(RobustProblem problem, CvarMixture mixture, double multiplierScale, double largestTerm) {
        this.problem = problem;
        set = problem.feasible();
        n = problem.unknowns();
        double[] allWidths = IntStream.range(0, n).mapToDouble(this::width).toArray();
        elimination = eliminate(allWidths);
        widths = elimination.freePart(allWidths);
        start = DoubleDouble.of(elimination.freePart(set.member()));
        unknowns = IntStream.range(0, n)
                .mapToObj(j -> elimination.restrict(LinearRows.unit(n, j), 0))
                .toList();
        List<AffineFunction> costs = IntStream.range(0, problem.slopes().length)
                .mapToObj(i -> elimination.restrict(problem.slopes()[i], problem.offsets()[i]))
                .toList();
        AffineFunction tilt = elimination.restrict(problem.tilt(), 0);
        DoubleSummaryStatistics atStart =
                costs.stream().mapToDouble(cost -> cost.at(start).high()).summaryStatistics();
        double spread = atStart.getMax()
                - atStart.getMin()
                + tilt.variation(widths)
                + costs.stream()
                        .mapToDouble(cost -> cost.variation(widths))
                        .max()
                        .orElseThrow();
        costRange = spread > 0 ? spread : 1;
        mu = multiplierScale * costRange;
        ball = addBounds();
        for (int k = 0; k < set.inequalities().size(); k++) {
            add(
                    inequalities,
                    k,
                    1,
                    elimination.restrict(
                            set.inequalities().rows()[k], -set.inequalities().rhs()[k]));
        }
        for (int j = 0; j < n && Double.isFinite(largestTerm); j++) {
            for (int sign : new int[] {-1, 1}) {
                double[] slope = Vectors.scaled(sign * problem.columns().sizes()[j], LinearRows.unit(n, j));
                add(new ArrayList<>(), j, sign, elimination.restrict(slope, -largestTerm));
            }
        }
        DoubleDouble[] objective = addCosts(costs, tilt, mixture);
        double[] y = new double[objective.length];
        Arrays.setAll(y, j -> j < start.length ? start[j].high() : atStart.getMax());
        method = new PredictorCorrector(objective, constraints, y);
    }

    private double width(int j) {
        if (set.region().bounds() instanceof Box box) {
            return box.high(j) - box.low(j);
        }
        return set.isTangent() ? 0 : 2 * ((Ball) set.region().bounds()).radius();
    }

    /** An unknown that cannot move gets an equation, which comes before the given ones. */
    private Elimination eliminate(double[] allWidths) {
        int[] fixed = IntStream.range(0, n).filter(j -> allWidths[j] == 0).toArray();
        List<double[]> rows = new ArrayList<>(
                Arrays.stream(fixed).mapToObj(j -> LinearRows.unit(n, j)).toList());
        rows.addAll(List.of(set.equalities().rows()));
        double[] rhs = new double[rows.size()];
        Arrays.setAll(
                rhs,
                k -> k < fixed.length
                        ? set.member()[fixed[k]]
                        : set.equalities().rhs()[k - fixed.length]);
        double[] sizes = problem.columns().sizes();
        double least = Arrays.stream(sizes).filter(size -> size > 0).min().orElse(1);
        return new Elimination(
                rows,
                rhs,
                Arrays.stream(sizes).map(size -> size > 0 ? size : least / 2).toArray());
    }

    private @Nullable BallConstraint addBounds() {
        if (set.region().bounds() instanceof Ball round && widths.length > 0) {
            List<AffineFunction> fromCentre = IntStream.range(0, n)
                    .mapToObj(j -> elimination.restrict(LinearRows.unit(n, j), -round.centre(j)))
                    .toList();
            BallConstraint constraint = new BallConstraint(fromCentre, round.radius(), mu);
            constraints.add(constraint);
            return constraint;
        }
        if (set.region().bounds() instanceof Box box) {
            for (int j = 0; j < n; j++) {
                add(ends, j, 1, elimination.restrict(LinearRows.unit(n, j), -box.high(j)));
                add(ends, j, -1, elimination.restrict(Vectors.scaled(-1, LinearRows.unit(n, j)), box.low(j)));
            }
        }
        return null;
    }

    private void add(List<Indexed> kind, int index, int sign, AffineFunction function) {
        if (!function.isConstant()) {
            double slack =
                    function.variation(widths) + Math.abs(function.at(start).high());
            add(kind, new Indexed(new LinearConstraint(function, HARD, slack, mu), index, sign));
        }
    }

    private void add(List<Indexed> kind, Indexed indexed) {
        kind.add(indexed);
        constraints.add(indexed.constraint);
    }

    /** Returns the slope of the programme's objective. */
    private DoubleDouble[] addCosts(List<AffineFunction> costs, AffineFunction tilt, CvarMixture mixture) {
        DoubleDouble[] objective = tilt.slope().clone();
        for (CvarMixture.Term term : mixture.terms(costs.size())) {
            if (term.cap() * costs.size() <= UNIFORM * term.mass()) {
                uniformWeight += term.mass() / costs.size();
            } else if (term.mass() > 0) {
                int threshold = objective.length;
                objective = Arrays.copyOf(objective, threshold + 1);
                objective[threshold] = DoubleDouble.of(term.mass());
                double cap = term.cap() < term.mass() ? term.cap() : HARD;
                for (int i = 0; i < costs.size(); i++) {
                    add(
                            scenarios,
                            new Indexed(
                                    new LinearConstraint(costs.get(i).minusUnknown(threshold), cap, costRange, mu),
                                    i,
                                    1));
                }
            }
        }
        for (AffineFunction cost : costs) {
            DoubleDouble.addScaled(DoubleDouble.of(uniformWeight), cost.slope(), objective);
        }
        return objective;
    }

    PredictorCorrector method() {
        return method;
    }

    /** Returns the current x. */
    DoubleDouble[] x() {
        return unknowns.stream().map(unknown -> unknown.at(method.y())).toArray(DoubleDouble[]::new);
    }

    /** Returns the current multipliers. Before the method has converged, the weights need not be a distribution. */
    Dual dual() {
        DoubleDouble[] p = multipliers(scenarios, problem.slopes().length);
        Arrays.setAll(p, i -> p[i].plus(uniformWeight));
        DoubleDouble[] forInequalities =
                multipliers(inequalities, set.inequalities().size());
        DoubleDouble[] gradient = multipliers(ends, n);
        Arrays.setAll(gradient, j -> (ball == null ? gradient[j] : ball.multiplier(j)).plus(problem.tilt()[j]));
        addRows(problem.slopes(), p, gradient);
        addRows(set.inequalities().rows(), forInequalities, gradient);
        double[] all = elimination.multipliers(gradient);
        return new Dual(
                DoubleDouble.nearestDoubles(p),
                Arrays.copyOfRange(all, all.length - set.equalities().size(), all.length),
                DoubleDouble.nearestDoubles(forInequalities));
    }

    private static void addRows(double[][] rows, DoubleDouble[] weights, DoubleDouble[] sum) {
        for (int k = 0; k < rows.length; k++) {
            if (weights[k].high() != 0) {
                DoubleDouble.addScaled(weights[k], DoubleDouble.of(rows[k]), sum);
            }
        }
    }

    private static DoubleDouble[] multipliers(List<Indexed> kind, int length) {
        DoubleDouble[] sums = DoubleDouble.zeros(length);
        kind.forEach(each -> sums[each.index] =
                sums[each.index].plus(each.constraint.multiplier().times(each.sign)));
        return sums;
    }
}
