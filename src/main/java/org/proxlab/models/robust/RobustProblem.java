package org.proxlab.models.robust;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.proxlab.functions.suprema.AffineSupremum;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;
import org.proxlab.models.Region;
import org.proxlab.sets.AmbiguitySet;

/** Minimise over the feasible set the worst expectation of the costs (slopes[i] + tilt) · x + offsets[i] - sigma |x|². */
record RobustProblem(
        double[][] slopes,
        Columns columns,
        double[] offsets,
        double[] tilt,
        double sigma,
        AmbiguitySet ambiguity,
        FeasibleSet feasible) {
    /**
     * What is derived from the slopes alone.
     *
     * @param sizes the root mean square of each column
     * @param leastRange the least positive difference between a column's largest and smallest entry, or 0
     */
    record Columns(LinearMap map, double[] sizes, double leastRange) {
        static Columns of(double[][] slopes) {
            LinearMap map = LinearMap.dense(slopes);
            double[] sizes = new double[map.columns()];
            double[] ranges = new double[map.columns()];
            for (int j = 0; j < sizes.length; j++) {
                DoubleSummaryStatistics entries = new DoubleSummaryStatistics();
                for (double[] row : slopes) {
                    entries.accept(row[j]);
                    sizes[j] += row[j] * row[j];
                }
                sizes[j] = Math.sqrt(sizes[j] / slopes.length);
                ranges[j] = entries.getMax() - entries.getMin();
            }
            return new Columns(
                    map,
                    sizes,
                    Arrays.stream(ranges).filter(range -> range > 0).min().orElse(0));
        }
    }

    /** Keeps the slopes without copying them. */
    static RobustProblem of(double[][] slopes, AmbiguitySet ambiguity, FeasibleSet feasible) {
        return new RobustProblem(
                slopes,
                Columns.of(slopes),
                new double[slopes.length],
                new double[slopes[0].length],
                0,
                ambiguity,
                feasible);
    }

    RobustProblem withOffsets(double[] others) {
        return new RobustProblem(slopes, columns, others, tilt, sigma, ambiguity, feasible);
    }

    RobustProblem withSigma(double other) {
        return new RobustProblem(slopes, columns, offsets, tilt, other, ambiguity, feasible);
    }

    RobustProblem within(FeasibleSet other) {
        return new RobustProblem(slopes, columns, offsets, tilt, sigma, ambiguity, other);
    }

    /**
     * Returns the convex problem in which -sigma |x|² gives way to the slope of its tangent at a point. The point is
     * critical exactly when it solves that problem.
     */
    RobustProblem linearisedAt(double[] point) {
        return new RobustProblem(
                slopes, columns, offsets, Vectors.combine(1, tilt, -2 * sigma, point), 0, ambiguity, feasible);
    }

    /**
     * Returns the convex relaxation, but for the constant {@link #relaxationShift}: |x|² gives way to r² - |c|² + 2 c·x,
     * which is no smaller within the region's enclosing ball of centre c and radius r.
     */
    RobustProblem relaxed() {
        return linearisedAt(region().centre());
    }

    double relaxationShift() {
        return -sigma * (region().radius() * region().radius() - Vectors.squaredNorm(region().centre()));
    }

    Region region() {
        return feasible.region();
    }

    int unknowns() {
        return tilt.length;
    }

    /** Returns function (25), as the paper gives it to Algorithm 1. It has no tilt. */
    AffineSupremum supremum() {
        return new AffineSupremum(columns.map(), offsets, sigma, ambiguity);
    }

    /** Returns each scenario's cost, without the rounding error of its terms. */
    DoubleDouble[] preciseCosts(double[] x) {
        DoubleDouble shared =
                DoubleDouble.dot(tilt, x).minus(DoubleDouble.dot(x, x).times(sigma));
        DoubleDouble[] costs = new DoubleDouble[slopes.length];
        Arrays.setAll(costs, i -> DoubleDouble.dot(slopes[i], x).plus(shared).plus(offsets[i]));
        return costs;
    }

    double[] costs(double[] x) {
        return DoubleDouble.nearestDoubles(preciseCosts(x));
    }

    /** Returns the sum of the absolute values of the terms of a scenario's cost, where sigma is 0. */
    double terms(int scenario, double[] x) {
        return RobustCertificate.absoluteDot(slopes[scenario], x)
                + RobustCertificate.absoluteDot(tilt, x)
                + Math.abs(offsets[scenario]);
    }

    double objective(double[] x) {
        DoubleDouble[] costs = preciseCosts(x);
        return DoubleDouble.dot(DoubleDouble.of(ambiguity.worstCase(DoubleDouble.nearestDoubles(costs))), costs)
                .high();
    }

    /** Returns the objective at 0. */
    double baseline() {
        return ambiguity.worstExpectation(offsets);
    }
}
