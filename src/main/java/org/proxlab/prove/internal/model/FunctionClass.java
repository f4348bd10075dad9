package org.proxlab.prove.internal.model;

import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.VectorSum;

/**
 * A class of closed proper functions.
 *
 * @param lower f - lower |x|²/2 is convex; negative for a weakly convex function, and null if no such number is known
 * @param upper upper |x|²/2 - f is convex; null if f is not smooth
 * @param lipschitz bounds every subgradient; null if nothing does
 * @param indicator whether f is the indicator of a closed convex set
 * @param convex whether lower is known not to be negative
 */
public record FunctionClass(
        @Nullable Coefficient lower,
        @Nullable Coefficient upper,
        @Nullable Coefficient lipschitz,
        boolean indicator,
        boolean convex) {
    /** Returns the class, and requires that it has members. */
    public static FunctionClass of(
            @Nullable Coefficient lower,
            @Nullable Coefficient upper,
            @Nullable Coefficient lipschitz,
            boolean indicator,
            Domain domain) {
        if (lower != null && upper != null && !lower.equals(upper)) {
            domain.require(
                    upper.subtract(lower),
                    Sign.POSITIVE,
                    () -> "no function is more strongly convex than it is smooth; make M at most L");
        }
        if (lower != null && lipschitz != null) {
            domain.require(
                    lower.negate(),
                    Sign.NON_NEGATIVE,
                    () -> "no function is strongly convex and Lipschitz on the whole space; drop"
                            + " 'lipschitz', and write: assume |grad(f, x)|^2 <= G^2");
        }
        if (indicator && (!Rational.ZERO.equals(lower) || upper != null || lipschitz != null)) {
            throw new IllegalArgumentException("an indicator is not smooth, Lipschitz or strongly convex; write"
                    + " 'indicator' alone, and declare a second function for the rest");
        }
        return new FunctionClass(
                lower, upper, lipschitz, indicator, lower != null && domain.isKnown(lower, Sign.NON_NEGATIVE));
    }

    /** Returns whether the curvature is fixed, so that one sample determines the whole function. */
    public boolean quadratic() {
        return lower != null && lower.equals(upper);
    }

    /**
     * Returns what is non-negative for curvature between m and the upper bound L. With d = x - y, it is f(x) - f(y) -
     * ⟨g(y), d⟩ - m|d|²/2 - |g(x) - g(y) - m d|² / (2(L - m)), and has no last term without L.
     */
    public Scalar curvatureGap(Coefficient m, Sample x, Sample y) {
        VectorSum d = VectorSum.difference(x.point(), y.point());
        Scalar gap = x.value().minus(y.value()).minus(VectorSum.of(y.image()).dot(d));
        gap = gap.plus(m.half().negate(), d.squaredNorm());
        if (upper == null || upper.equals(m)) {
            return gap;
        }
        VectorSum change = VectorSum.difference(x.image(), y.image()).plus(m.negate(), d);
        return gap.plus(upper.subtract(m).multiply(-2).reciprocal(), change.squaredNorm());
    }
}
