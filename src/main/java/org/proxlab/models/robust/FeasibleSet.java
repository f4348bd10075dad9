package org.proxlab.models.robust;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.linear.Vectors;
import org.proxlab.models.Region;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.sets.Ball;
import org.proxlab.sets.Box;
import org.proxlab.solver.Options;

/**
 * A region cut by linear inequalities.
 *
 * @param equalities those of the region's subspace
 * @param member a point of the set
 */
record FeasibleSet(Region region, LinearRows equalities, LinearRows inequalities, double[] member) {
    /** A constraint may be missed by this share of its terms. */
    static final double TOLERANCE = 1e-10;

    /** Rounding the radius of a ball that V only touches leaves a section of about this share of that radius. */
    private static final double TANGENT = 4e-8;

    static FeasibleSet of(Region region) {
        double[] nearest = region.project(new double[region.subspace().ambientDimension()]);
        return new FeasibleSet(region, LinearRows.equationsOf(region.subspace()), LinearRows.NONE, nearest);
    }

    /**
     * Returns the region under these inequalities. Minimising their largest violation is itself a robust decision, whose
     * worst case names the inequalities that conflict.
     */
    static FeasibleSet of(Region region, LinearRows given) {
        FeasibleSet whole = of(region);
        LinearRows rows = given.equilibrated();
        double[] member = whole.member;
        if (IntStream.range(0, rows.size()).anyMatch(k -> rows.residual(k, whole.member) >= 0)) {
            double[][] slopes = Stream.concat(Stream.of(rows.rows()), Stream.of(new double[member.length]))
                    .toArray(double[][]::new);
            double[] offsets = Arrays.copyOf(Vectors.scaled(-1, rows.rhs()), slopes.length);
            RobustProblem violation =
                    RobustProblem.of(slopes, AmbiguitySet.simplex(), whole).withOffsets(offsets);
            Options options = RobustModel.defaultOptions();
            PrimalDual least = new ConvexMethod(new RunSequence(options)).solvePrecisely(violation, member);
            if (RobustCertificate.of(violation, least).showsPositiveOptimum()) {
                throw new IllegalArgumentException(whole.conflict(least.dual().distribution()));
            }
            member = least.x();
        }
        return new FeasibleSet(region, whole.equalities, rows, member);
    }

    private String conflict(double[] weights) {
        List<String> numbers = IntStream.range(0, weights.length - 1)
                .filter(k -> weights[k] > 0)
                .mapToObj(k -> String.valueOf(k + 1))
                .toList();
        return "the feasible set is empty: no point of the " + (region.bounds() instanceof Ball ? "ball" : "box")
                + (equalities.size() > 0 ? " that meets the equalities" : "") + " satisfies "
                + (numbers.size() == 1
                        ? "inequality " + numbers.get(0)
                        : numbers.stream().collect(Collectors.joining(", ", "inequalities ", " together")))
                + (equalities.size() > 0 ? " (the equalities are not counted)" : "");
    }

    /** Returns whether the region is a ball that V only touches, so that no multiplier can certify its one point. */
    boolean isTangent() {
        return region.bounds() instanceof Ball ball && region.radius() <= TANGENT * ball.radius();
    }

    /** Returns the largest miss of a constraint, as a share of its terms when the unknowns have these sizes. */
    double violation(double[] x, double[] sizes) {
        double largest = region.bounds() instanceof Ball ball
                ? share(ball.distance(x), ball.radius() + Vectors.norm(x))
                : share(region.bounds().distance(x), 0);
        for (int k = 0; k < equalities.size(); k++) {
            largest = Math.max(largest, share(Math.abs(equalities.residual(k, x)), terms(equalities, k, sizes)));
        }
        for (int k = 0; k < inequalities.size(); k++) {
            largest = Math.max(largest, share(inequalities.residual(k, x), terms(inequalities, k, sizes)));
        }
        return largest;
    }

    private static double terms(LinearRows constraints, int k, double[] sizes) {
        return RobustCertificate.absoluteDot(constraints.rows()[k], sizes)
                + Math.abs(constraints.rhs()[k]);
    }

    private static double share(double miss, double size) {
        return miss <= 0 ? 0 : miss / size;
    }

    /** Projects x on the region, and then moves it towards the known member until it meets the inequalities. */
    double[] pointNear(double[] x) {
        double[] point = region.project(x);
        double share = 0;
        for (int k = 0; k < inequalities.size(); k++) {
            double miss = inequalities.residual(k, point);
            if (miss > TOLERANCE * terms(inequalities, k, point)) {
                share = Math.max(share, miss / (miss - Math.min(0, inequalities.residual(k, member))));
            }
        }
        return share == 0 ? point : region.bounds().project(Vectors.combine(1 - share, point, share, member));
    }

    /** Returns x with the entries that are within {@code noise} of an end of the box on it, or 0 if all of x is. */
    double[] snapped(double[] x, double noise) {
        double[] moved = Vectors.norm(x) <= noise ? new double[x.length] : x.clone();
        if (region.bounds() instanceof Box box) {
            // From well outside the box, the projection lands exactly on its end.
            for (int j = 0; j < x.length; j++) {
                moved[j] += x[j] - box.low(j) <= noise
                        ? -region.radius()
                        : box.high(j) - x[j] <= noise ? region.radius() : 0;
            }
        }
        double[] snapped = pointNear(moved);
        return Vectors.distance(snapped, x) <= noise * x.length ? snapped : x;
    }
}
