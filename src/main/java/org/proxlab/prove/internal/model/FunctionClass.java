package org.proxlab.prove.internal.model;

import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.VectorSum;

/**
 * A class of closed proper functions.
 *
 * @param lower f - lower |x|²/2 is convex; negative for a weakly convex function, and null if no such number is known
 * @param upper upper |x|²/2 - f is convex; null if f is not smooth
 * @param lipschitz bounds every subgradient; null if nothing does
 * @param indicator whether f is the indicator of a closed convex set
 */
public record FunctionClass(
        @Nullable BigFraction lower,
        @Nullable BigFraction upper,
        @Nullable BigFraction lipschitz,
        boolean indicator) {

    public FunctionClass {
        boolean stronglyConvex = lower != null && lower.signum() > 0;
        if (lower != null && upper != null && lower.compareTo(upper) > 0) {
            throw new IllegalArgumentException(
                    "no function is more strongly convex than it is smooth; make M at most L");
        }
        if (stronglyConvex && lipschitz != null) {
            throw new IllegalArgumentException("no function is strongly convex and Lipschitz on the whole space; drop"
                    + " 'lipschitz', and write: assume |grad(f, x)|^2 <= G^2");
        }
        if (indicator && (stronglyConvex || upper != null || lipschitz != null)) {
            throw new IllegalArgumentException("an indicator is not smooth, Lipschitz or strongly convex; write"
                    + " 'indicator' alone, and declare a second function for the rest");
        }
    }

    public boolean convex() {
        return lower != null && lower.signum() >= 0;
    }

    /** Returns whether the curvature is fixed, so that one sample determines the whole function. */
    public boolean quadratic() {
        return lower != null && lower.equals(upper);
    }

    /**
     * Returns what is non-negative for curvature between m and the upper bound L. With d = x - y, it is f(x) - f(y) -
     * ⟨g(y), d⟩ - m|d|²/2 - |g(x) - g(y) - m d|² / (2(L - m)), and has no last term without L.
     */
    public Scalar curvatureGap(BigFraction m, Sample x, Sample y) {
        VectorSum d = VectorSum.difference(x.point(), y.point());
        Scalar gap = x.value().minus(y.value()).minus(VectorSum.of(y.image()).dot(d));
        gap = gap.plus(m.divide(-2), d.squaredNorm());
        if (upper == null || upper.equals(m)) {
            return gap;
        }
        VectorSum change = VectorSum.difference(x.image(), y.image()).plus(m.negate(), d);
        return gap.plus(upper.subtract(m).multiply(-2).reciprocal(), change.squaredNorm());
    }
}
