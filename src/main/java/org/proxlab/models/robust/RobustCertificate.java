package org.proxlab.models.robust;

import java.util.Arrays;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.linear.Vectors;
import org.proxlab.models.robust.PrimalDual.Dual;
import org.proxlab.sets.Ball;
import org.proxlab.sets.Box;

/**
 * The one test of whether a decision solves a convex {@link RobustProblem}: it is feasible, and its objective meets the
 * lower bound that weak duality gives for the multipliers. It uses nothing else from the method, and every comparison is
 * between quantities of the same units.
 *
 * @param gap the objective minus the lower bound
 * @param violation the largest relative miss of a constraint, by the decision or the distribution
 * @param rounding how much the objective can change when the decision and the data are rounded
 * @param baseline the objective at x = 0, which holds any common part of the offsets
 * @param smallestEffect the change in cost that x would cause if all columns varied as little as the least varied one
 */
record RobustCertificate(
        double objective, double gap, double violation, double rounding, double baseline, double smallestEffect) {
    /** The relative gap that counts as optimal. A tighter tolerance steers the methods, but is not demanded here. */
    static final double OPTIMAL = 1e-8;

    /** However large the rounding error, a larger relative gap is never accepted. */
    private static final double WIDEST = 1e-6;

    private static final double EPSILON = Math.ulp(1.0);
    private static final double RELATIVE_ROUNDING = 16 * EPSILON;

    /** In a constraint's terms, an unknown near 0 counts as this share of the size at which it would matter. */
    private static final double LEAST_SIZE = 1e-4;

    /** At x = 0 the costs give the gap no scale. There a slope counts as 0 below this share of every column's range. */
    private static final double FLAT = 1e-9;

    static RobustCertificate of(RobustProblem problem, PrimalDual point) {
        double[] x = point.x();
        double[] p = point.dual().distribution();
        DoubleDouble[] costs = problem.preciseCosts(x);
        double[] worstCase = problem.ambiguity().worstCase(DoubleDouble.nearestDoubles(costs));
        double worst = DoubleDouble.dot(DoubleDouble.of(worstCase), costs).high();
        DoubleDouble gap = DoubleDouble.ZERO;
        double terms = 0;
        for (int i = 0; i < p.length; i++) {
            gap = gap.minus(costs[i].plus(-worst).times(p[i]));
            // The worst case's smallest weight is a remainder, whose rounding error is that of an equal share.
            double weight = Math.max(p[i], worstCase[i] > 0 ? Math.max(worstCase[i], 1.0 / p.length) : 0);
            terms += weight > 0 ? weight * problem.terms(i, x) : 0;
        }
        if (!problem.feasible().isTangent()) {
            gap = gap.plus(lagrangianDecrease(problem, x, point.dual()));
        }
        double violation = Math.max(
                problem.feasible().violation(x, sizes(problem, x, terms)),
                problem.ambiguity().distance(p));
        double smallestEffect =
                problem.columns().leastRange() * Arrays.stream(x).map(Math::abs).sum();
        return new RobustCertificate(
                worst, gap.high(), violation, 4 * EPSILON * terms, problem.baseline(), smallestEffect);
    }

    /** Returns the expected cost at x minus the least value of the Lagrangian over the ball or box. */
    private static DoubleDouble lagrangianDecrease(RobustProblem problem, double[] x, Dual dual) {
        FeasibleSet set = problem.feasible();
        Gradient gradient = new Gradient(x.length);
        gradient.add(problem.slopes(), dual.distribution());
        gradient.add(new double[][] {problem.tilt()}, new double[] {1});
        gradient.add(set.equalities().rows(), dual.equalities());
        gradient.add(set.inequalities().rows(), dual.inequalities());
        DoubleDouble[] slope = gradient.beyondRounding(
                Vectors.maxNorm(x) == 0 ? FLAT * problem.columns().leastRange() : 0);
        DoubleDouble decrease = set.region().bounds() instanceof Ball ball
                ? DoubleDouble.dot(slope, slope).sqrt().times(ball.radius())
                : DoubleDouble.ZERO;
        for (int j = 0; j < x.length; j++) {
            double reference = set.region().bounds() instanceof Box box
                    ? slope[j].high() > 0 ? box.low(j) : box.high(j)
                    : ((Ball) set.region().bounds()).centre(j);
            decrease = decrease.plus(slope[j].times(DoubleDouble.of(x[j]).plus(-reference)));
        }
        return decrease.minus(weightedResiduals(set.equalities(), dual.equalities(), x))
                .minus(weightedResiduals(set.inequalities(), dual.inequalities(), x));
    }

    private static DoubleDouble weightedResiduals(LinearRows constraints, double[] multipliers, double[] x) {
        double[] residuals = new double[constraints.size()];
        Arrays.setAll(residuals, k -> constraints.residual(k, x));
        return DoubleDouble.dot(multipliers, residuals);
    }

    private static double[] sizes(RobustProblem problem, double[] x, double terms) {
        double largest = Vectors.maxNorm(x);
        double[] sizes = new double[x.length];
        Arrays.setAll(sizes, j -> {
            double column = problem.columns().sizes()[j];
            return Math.abs(x[j]) + LEAST_SIZE * (column * largest > terms ? terms / column : largest);
        });
        return sizes;
    }

    static double absoluteDot(double[] x, double[] y) {
        double sum = 0;
        for (int j = 0; j < x.length; j++) {
            sum += Math.abs(x[j] * y[j]);
        }
        return sum;
    }

    double lowerBound() {
        return objective - gap;
    }

    /** Returns whether the decision is feasible and optimal, to this relative tolerance or to {@link #OPTIMAL}. */
    boolean holds(double tolerance) {
        return violation <= FeasibleSet.TOLERANCE && Math.abs(gap) <= allowedGap(tolerance);
    }

    /** The gap is held against the objective both with and without the baseline, so a common offset hides nothing. */
    double allowedGap(double tolerance) {
        double relative = Math.max(tolerance, OPTIMAL);
        double allowed = rounding + relative * Math.min(sizeFrom(0), sizeFrom(baseline));
        return Math.abs(lowerBound()) <= rounding
                ? allowed
                : Math.min(allowed, Math.max(relative, WIDEST) * Math.abs(objective));
    }

    /** No error is small relative to an optimum of 0, so another size of the same units stands in for it. */
    private double sizeFrom(double origin) {
        return Math.abs(lowerBound() - origin) <= rounding ? smallestEffect : Math.abs(objective - origin);
    }

    /** Returns how many times larger than rounding error the gap or the violation is, and at least 1. */
    double errorOverRounding() {
        double error =
                Math.max(violation / RELATIVE_ROUNDING, Math.abs(gap) <= rounding ? 1 : Math.abs(gap) / rounding);
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

    boolean isFeasibleToRounding() {
        return violation <= RELATIVE_ROUNDING;
    }

    boolean isAsGoodAs(RobustCertificate other) {
        return holds(0) == other.holds(0) ? errorOverRounding() <= other.errorOverRounding() : holds(0);
    }

    boolean isMuchBetterThan(RobustCertificate other) {
        return errorOverRounding() < other.errorOverRounding() / 2
                || (isAsGoodAs(other)
                        && Math.abs(gap) < Math.abs(other.gap) / 2
                        && Math.abs(gap) > RELATIVE_ROUNDING * Math.abs(objective));
    }

    boolean showsPositiveOptimum() {
        return violation <= FeasibleSet.TOLERANCE && lowerBound() > 4 * rounding;
    }

    /** The gradient of the Lagrangian, with the size of the terms of each entry. */
    private static final class Gradient {
        private final DoubleDouble[] sums;
        private final double[] terms;

        Gradient(int n) {
            sums = DoubleDouble.zeros(n);
            terms = new double[n];
        }

        void add(double[][] rows, double[] weights) {
            for (int k = 0; k < rows.length; k++) {
                for (int j = 0; j < sums.length && weights[k] != 0; j++) {
                    sums[j] = sums[j].plus(DoubleDouble.of(weights[k]).times(rows[k][j]));
                    terms[j] += Math.abs(weights[k] * rows[k][j]);
                }
            }
        }

        /** Multipliers that are doubles cannot cancel an entry exactly, and a wide region would magnify what is left. */
        DoubleDouble[] beyondRounding(double floor) {
            DoubleDouble[] kept = new DoubleDouble[sums.length];
            Arrays.setAll(
                    kept,
                    j -> Math.abs(sums[j].high()) <= Math.max(floor, 2 * EPSILON * terms[j])
                            ? DoubleDouble.ZERO
                            : sums[j]);
            return kept;
        }
    }
}
