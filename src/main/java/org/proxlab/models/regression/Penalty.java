package org.proxlab.models.regression;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.functions.penalties.Scad;

/** A family of penalties, one for each λ. All have the slope λ at 0; they differ in how that slope falls off. */
public final class Penalty {
    private static final Penalty L1 = new Penalty(L1Norm::new, (lambda, size) -> lambda);

    private final DoubleFunction<SeparableFunction> family;
    private final DoubleBinaryOperator slope;
    private final boolean convex;

    private Penalty(DoubleFunction<SeparableFunction> family, DoubleBinaryOperator slope) {
        this.family = family;
        this.slope = slope;
        this.convex = family.apply(1).rho() == 0;
    }

    /** Returns the lasso's λ|t|. */
    public static Penalty l1() {
        return L1;
    }

    /** Returns the {@link Mcp minimax concave penalty}, for θ &gt; 0. */
    public static Penalty mcp(double theta) {
        return new Penalty(lambda -> new Mcp(lambda, theta), (lambda, size) -> Math.max(0, lambda - size / theta));
    }

    /** Returns the {@link Scad smoothly clipped absolute deviation}, for θ &gt; 1. */
    public static Penalty scad(double theta) {
        return new Penalty(
                lambda -> new Scad(lambda, theta),
                (lambda, size) -> size <= lambda ? lambda : Math.max(0, (theta * lambda - size) / (theta - 1)));
    }

    SeparableFunction at(double lambda) {
        return family.apply(lambda);
    }

    /** Returns the derivative in |t|. */
    double slope(double lambda, double t) {
        return slope.applyAsDouble(lambda, Math.abs(t));
    }

    boolean isConvex() {
        return convex;
    }
}
