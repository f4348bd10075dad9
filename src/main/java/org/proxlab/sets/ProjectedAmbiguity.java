package org.proxlab.sets;

import java.util.Arrays;
import java.util.OptionalInt;
import org.proxlab.linear.Vectors;

/**
 * An ambiguity set known only by its projection. The worst case is the limit of p ← P(p + step · costs). The new p
 * falls short of the worst expectation by at most √2 |change in p| / step, since √2 is the diameter of the simplex.
 */
record ProjectedAmbiguity(ConvexSet set) implements AmbiguitySet {
    private static final double TOLERANCE = 1e-11;
    private static final double MASS_TOLERANCE = 1e-6;
    private static final double GROWTH = 4;
    private static final int MAX_PROJECTIONS = 2000;

    /** Long steps separate near ties, but a projection from afar loses digits: only a step up to this may be the last. */
    private static final double LONGEST_ACCURATE_STEP = 1e3;

    @Override
    public void project(double[] x, double[] out) {
        ConvexSet.checkArguments(this, x, out);
        double tolerance = MASS_TOLERANCE * Math.max(1, Vectors.maxNorm(x));
        set.project(x, out);
        double sum = Vectors.sum(out);
        double least = Arrays.stream(out).min().orElse(0);
        if (!(Math.abs(sum - 1) <= tolerance && least >= -tolerance)) {
            throw new IllegalArgumentException("an ambiguity set must lie in the probability simplex, but " + set
                    + " returned a point whose entries sum to " + sum + " and whose least entry is " + least);
        }
    }

    @Override
    public void worstCase(double[] costs, double[] out) {
        ConvexSet.checkArguments(this, costs, out);
        double[] direction = scaledToUnitRange(costs);
        project(direction, out);
        double step = 1;
        double shortfall = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MAX_PROJECTIONS; i++) {
            double[] next = project(Vectors.combine(1, out, step, direction));
            shortfall = Math.sqrt(2) * Vectors.distance(next, out) / step;
            Vectors.copy(next, out);
            if (shortfall <= TOLERANCE && step <= LONGEST_ACCURATE_STEP) {
                return;
            }
            step = shortfall <= TOLERANCE ? 1 : step * GROWTH;
        }
        throw new NotConvergedException("the worst case over " + set + " was not found in " + MAX_PROJECTIONS
                + " projections: it may still fall short by " + shortfall + " of the range of the costs");
    }

    private static double[] scaledToUnitRange(double[] costs) {
        double dearest = Arrays.stream(costs).max().orElse(0);
        double range = dearest - Arrays.stream(costs).min().orElse(0);
        return Arrays.stream(costs)
                .map(cost -> range == 0 ? 0 : (cost - dearest) / range)
                .toArray();
    }

    @Override
    public AmbiguitySet forRun(int dimension) {
        return new ProjectedAmbiguity(set.forRun(dimension));
    }

    @Override
    public OptionalInt dimension() {
        return set.dimension();
    }
}
