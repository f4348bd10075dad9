package org.proxlab.solver;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Require;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.linear.internal.Probes;

/** Problem (2) of the paper: minimise h(x) + g(Ax) over x in V, with h smooth and g weakly convex. */
public record Problem(SmoothFunction h, ProxFunction g, LinearMap a, Subspace v) {
    /** Requires sizes that agree and a finite modulus. */
    public Problem {
        requireSize("V", OptionalInt.of(v.ambientDimension()), a.columns(), "columns");
        requireSize("h", h.dimension(), a.columns(), "columns");
        requireSize("g", g.dimension(), a.rows(), "rows");
        if (!(g.rho() >= 0 && Double.isFinite(g.rho()))) {
            throw new IllegalArgumentException("g must be weakly convex, but " + g + " has rho = " + g.rho());
        }
    }

    /** Makes the problem whose A is the identity. */
    public Problem(SmoothFunction h, ProxFunction g, Subspace v) {
        this(h, g, LinearMap.identity(v.ambientDimension()), v);
    }

    private static void requireSize(String part, OptionalInt size, int expected, String side) {
        if (size.orElse(expected) != expected) {
            throw new IllegalArgumentException(
                    part + " takes vectors of length " + size.getAsInt() + ", but A has " + expected + " " + side);
        }
    }

    /** Returns the problem with functions for one thread's repeated calls, once the adjoint of A has been checked. */
    Problem forRun() {
        Probes.requireAdjoint("A", a);
        return new Problem(h.forRun(a.columns()), g.forRun(a.rows()), a, v);
    }

    /** Returns the point of V at which a run with these options starts. */
    double[] start(Options options) {
        int n = dimension();
        return v.project(Require.length("start", options.start().orElseGet(() -> new double[n]), n));
    }

    /** Returns the length of x. */
    public int dimension() {
        return a.columns();
    }

    /** Returns h(x) + g(Ax), whether or not x lies in V. */
    public double objective(double[] x) {
        return h.value(x) + g.value(a.apply(x));
    }

    /**
     * Returns a duality gap for any solver's result on this problem: up to rounding, the objective at its x exceeds the
     * least one by no more. There is one if g is convex and finite at Ax, and h declares a
     * {@link SmoothFunction#strongConvexity strong convexity} m. Then also |x - x*|² ≤ 2 gap / m.
     */
    public OptionalDouble dualityGap(Result result) {
        double modulus = h.strongConvexity();
        if (!(modulus > 0) || g.rho() > 0) {
            return OptionalDouble.empty();
        }
        // As w is a subgradient at z, g*(w) = <w, z> - g(z). Strong convexity bounds the least h + <w, A·> over V.
        double[] w = result.multiplier();
        double[] ax = a.apply(result.x());
        double[] slope = v.projectDirection(Vectors.combine(1, h.gradient(result.x()), 1, a.applyAdjoint(w)));
        double fenchel = g.value(ax) - g.value(result.z()) - Vectors.dot(w, Vectors.minus(ax, result.z()));
        double gap = Math.max(0, fenchel) + Vectors.squaredNorm(slope) / (2 * modulus);
        return Double.isFinite(gap) ? OptionalDouble.of(gap) : OptionalDouble.empty();
    }
}
