package org.proxlab.models.regression.internal.model;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.functions.penalties.Scad;

/** The value and slope of a penalty at each λ. */
public final class PenaltyFunction {
    private static final PenaltyFunction L1 = new PenaltyFunction(L1Norm::new, (lambda, size) -> lambda);

    private final DoubleFunction<SeparableFunction> family;
    private final DoubleBinaryOperator slope;
    private final boolean convex;

    private PenaltyFunction(DoubleFunction<SeparableFunction> family, DoubleBinaryOperator slope) {
        this.family = family;
        this.slope = slope;
        this.convex = family.apply(1).rho() == 0;
    }

    public static PenaltyFunction l1() {
        return L1;
    }

    public static PenaltyFunction mcp(double theta) {
        return new PenaltyFunction(
                lambda -> new Mcp(lambda, theta), (lambda, size) -> Math.max(0, lambda - size / theta));
    }

    public static PenaltyFunction scad(double theta) {
        return new PenaltyFunction(
                lambda -> new Scad(lambda, theta),
                (lambda, size) -> size <= lambda ? lambda : Math.max(0, (theta * lambda - size) / (theta - 1)));
    }

    public SeparableFunction at(double lambda) {
        return family.apply(lambda);
    }

    /** Returns the derivative in |t|. */
    public double slope(double lambda, double t) {
        return slope.applyAsDouble(lambda, Math.abs(t));
    }

    public boolean isConvex() {
        return convex;
    }
}
