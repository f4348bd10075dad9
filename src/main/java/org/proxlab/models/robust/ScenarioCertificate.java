package org.proxlab.models.robust;

import java.util.Arrays;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;

/**
 * The test of a {@link ScenarioModel}'s plan. Its sets are known only by their projections and may be unbounded, so
 * there is no lower bound to compare with. The optimality conditions are tested instead, each unknown in its own units:
 * the solver's norms would let an unknown with small costs hide behind one with large costs.
 */
final class ScenarioCertificate {
    /** The residuals are first-order errors, which a run at tolerance t leaves at some multiple of t. */
    private static final double SLACK = 100;

    /** Where the plan is 0, this share of the extent of the sets stands in for its size. */
    private static final double LEAST_SIZE = 1e-2;

    private ScenarioCertificate() {}

    /**
     * Tests a run on a problem made by {@link SetConstraint} with this scale.
     *
     * @param extent about the largest entry of a point of the sets, among those as near to 0 as the iterates were
     */
    static boolean holds(Problem problem, double scale, Mixtures costs, Result run, double extent, double tolerance) {
        double allowed = SLACK * Math.max(tolerance, RobustCertificate.OPTIMAL);
        double[] x = run.x();
        double[] reported = problem.v().project(x);
        double[] slopes = slopes(costs, x, extent);
        double[] residual = problem.v().projectDirection(problem.a().applyAdjoint(run.multiplier()));
        int firstSetRow = run.z().length - x.length;
        double size = LEAST_SIZE * extent * Arrays.stream(slopes).min().orElseThrow();
        double distance = 0;
        for (int j = 0; j < x.length; j++) {
            double slope = slopes[j % slopes.length];
            if (Math.abs(residual[j]) > allowed * (slope + scale * Math.abs(run.multiplier()[firstSetRow + j]))) {
                return false;
            }
            size += slope * Math.abs(x[j]) / costs.parameterLength();
            double miss = Math.abs(x[j] - run.z()[firstSetRow + j] / scale) + Math.abs(x[j] - reported[j]);
            distance += slope * miss / costs.parameterLength();
        }
        // With the sets' rows left at z, this is how far w is from being a subgradient at the plan itself.
        double[] image = problem.a().apply(x);
        System.arraycopy(run.z(), firstSetRow, image, firstSetRow, x.length);
        double value = problem.g().value(image);
        double gap = value - problem.g().value(run.z()) - Vectors.dot(run.multiplier(), Vectors.minus(image, run.z()));
        double error = distance + Math.abs(gap) + subgradientExcess(problem.g(), run, firstSetRow);
        return error <= allowed * size + 4 * Math.ulp(value);
    }

    /**
     * The solver reads w off a difference that rounding can spoil when its step is small. So this tests the subgradient
     * inequality from values alone, with the costs' part of z moved to 0 and to twice itself, and returns the larger miss.
     */
    private static double subgradientExcess(ProxFunction g, Result run, int firstSetRow) {
        double[] step = new double[run.z().length];
        System.arraycopy(run.z(), 0, step, 0, firstSetRow);
        double base = g.value(run.z()) - g.rho() / 2 * Vectors.squaredNorm(step);
        double excess = 0;
        for (int sign : new int[] {-1, 1}) {
            double value = g.value(Vectors.combine(1, run.z(), sign, step));
            excess = Math.max(excess, base + sign * Vectors.dot(run.multiplier(), step) - value);
        }
        return excess;
    }

    /** Returns each unknown's steepest secant over the scenarios; one that costs nothing gets the least of the others. */
    private static double[] slopes(Mixtures costs, double[] x, double length) {
        double[] slopes = new double[costs.width()];
        double[] here = costs.each(x);
        for (int j = 0; j < slopes.length && length > 0; j++) {
            for (double step : new double[] {-length, length}) {
                double[] moved = x.clone();
                for (int entry = j; entry < x.length; entry += slopes.length) {
                    moved[entry] += step;
                }
                slopes[j] = Math.max(slopes[j], Vectors.maxNorm(Vectors.minus(costs.each(moved), here)) / length);
            }
        }
        double least = Arrays.stream(slopes).filter(slope -> slope > 0).min().orElse(1);
        return Arrays.stream(slopes).map(slope -> Math.max(slope, least)).toArray();
    }
}
