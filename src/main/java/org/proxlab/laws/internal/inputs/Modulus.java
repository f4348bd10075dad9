package org.proxlab.laws.internal.inputs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The modulus of weak convexity, declared or found, and what follows from it for a step. */
public final class Modulus {
    /** A search from below stops a little short of the true modulus. */
    private static final double SEARCH_MARGIN = 1.02;

    /** The step theta times the modulus 1 / theta can round to just under 1. */
    private static final double LIMIT_ROUNDING = 1e-12;

    /** That of an operator with neither a declared modulus nor values to find one from. */
    static final Modulus ASSUMED_CONVEX = new Modulus(0, 1, null);

    private final @Nullable ModulusSearch search;
    private final double limit;
    private double estimate;

    private Modulus(double estimate, double limit, @Nullable ModulusSearch search) {
        this.estimate = estimate;
        this.limit = limit;
        this.search = search;
    }

    /** Returns a declared modulus. In a family, a step that only rounding keeps below 1/rho counts as on it. */
    static Modulus declared(double rho, boolean inFamily) {
        return new Modulus(rho, inFamily ? 1 - LIMIT_ROUNDING : 1, null);
    }

    static Modulus found(ModulusSearch search, List<Integer> lengths) {
        return new Modulus(search.estimate(lengths), 1, search);
    }

    /** Returns whether the modulus comes from the values, and so may be too small. */
    public boolean isFound() {
        return search != null;
    }

    public boolean isAssumed() {
        return equals(ASSUMED_CONVEX);
    }

    /** Returns what was declared, or the most that the values have shown so far. */
    public double estimate() {
        return estimate;
    }

    /** Returns the modulus that the laws assume. */
    public double rho() {
        return isFound() ? SEARCH_MARGIN * estimate : estimate;
    }

    /** Returns whether the operator must serve this step. */
    public boolean admits(double mu) {
        return Double.isInfinite(estimate) || mu * rho() < limit;
    }

    /** Returns the strong convexity 1/mu - rho of the prox objective, or 0 if it has none. */
    public double convexity(double mu) {
        return admits(mu) ? Math.max(0, 1 / mu - rho()) : 0;
    }

    /**
     * Raises a found modulus as far as the values between any two of the points call for. Returns whether they show
     * that it was too small, or leave the domain between two points, which a convex domain does not.
     */
    public boolean isTooSmallAmong(List<double[]> points) {
        for (int i = 0; i < points.size() && search != null; i++) {
            for (int j = 0; j < i; j++) {
                double seen = search.between(points.get(i), points.get(j));
                if (seen > rho() || search.isOutsideBetween(points.get(i), points.get(j))) {
                    estimate = Math.max(estimate, seen);
                    return true;
                }
            }
        }
        return false;
    }
}
