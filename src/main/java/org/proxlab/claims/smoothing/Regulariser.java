package org.proxlab.claims.smoothing;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.proxlab.check.Draw;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.functions.losses.GemanMcClure;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.functions.penalties.Scad;
import org.proxlab.linear.Vectors;

/**
 * A random g with its subdifferential, which is derived from the formula for g without the prox.
 *
 * @param derivative the slope, and at a kink the middle of the subdifferential
 * @param kink half the width of the subdifferential at 0, the only place where it is an interval
 * @param bend the largest absolute curvature away from the kink
 * @param knots where the formula changes
 */
record Regulariser(SeparableFunction g, DoubleUnaryOperator derivative, double kink, double bend, double... knots) {
    private enum Kind {
        L1,
        LINEAR,
        MCP,
        SCAD,
        GEMAN_MCCLURE,
        CONCAVE_PARABOLA,
        CONVEX_PARABOLA
    }

    static Regulariser lipschitz(Draw draw) {
        return of(draw.oneOf("g", List.of(Kind.L1, Kind.LINEAR, Kind.MCP, Kind.SCAD, Kind.GEMAN_MCCLURE)), draw);
    }

    static Regulariser any(Draw draw) {
        return of(draw.oneOf("g", Kind.class), draw);
    }

    static Regulariser nonConvexLipschitz(Draw draw) {
        return of(draw.oneOf("g", List.of(Kind.MCP, Kind.SCAD, Kind.GEMAN_MCCLURE)), draw);
    }

    private static Regulariser of(Kind kind, Draw draw) {
        double lambda = draw.logBetween("lambda", 1e-3, 10);
        return switch (kind) {
            case L1 -> new Regulariser(new L1Norm(lambda), t -> lambda * Math.signum(t), lambda, 0, 0);
            case LINEAR -> parabola(lambda, 0);
            case MCP -> mcp(lambda, draw.logBetween("theta", 0.1, 10));
            case SCAD -> scad(lambda, draw.logBetween("theta", 1.1, 10));
            case GEMAN_MCCLURE -> gemanMcClure(Math.sqrt(lambda));
            case CONCAVE_PARABOLA -> parabola(0, -lambda);
            case CONVEX_PARABOLA -> parabola(0, lambda);
        };
    }

    private static Regulariser parabola(double slope, double curvature) {
        return new Regulariser(new Parabola(slope, curvature), t -> slope + curvature * t, 0, Math.abs(curvature), 0);
    }

    private static Regulariser mcp(double lambda, double theta) {
        DoubleUnaryOperator derivative = t -> Math.signum(t) * Math.max(0, lambda - Math.abs(t) / theta);
        return new Regulariser(new Mcp(lambda, theta), derivative, lambda, 1 / theta, 0, theta * lambda);
    }

    private static Regulariser scad(double lambda, double theta) {
        DoubleUnaryOperator derivative =
                t -> Math.signum(t) * Math.min(lambda, Math.max(0, theta * lambda - Math.abs(t)) / (theta - 1));
        return new Regulariser(new Scad(lambda, theta), derivative, lambda, 1 / (theta - 1), 0, lambda, theta * lambda);
    }

    private static Regulariser gemanMcClure(double scale) {
        double s2 = scale * scale;
        DoubleUnaryOperator derivative = t -> 2 * s2 * t / ((s2 + t * t) * (s2 + t * t));
        return new Regulariser(new GemanMcClure(scale), derivative, 0, 2 / s2, 0, scale);
    }

    /** Draws a step with mu · rho at most {@code share}; a convex g takes any step up to 10. */
    double drawStep(Draw draw, String name, double share) {
        double largest = g.rho() > 0 ? share / g.rho() : 10;
        return draw.given(name, largest * draw.logBetween(name + " / largest allowed", 1e-3, 1));
    }

    double lowestSlope(double t) {
        return derivative.applyAsDouble(t) - (t == 0 ? kink : 0);
    }

    double highestSlope(double t) {
        return derivative.applyAsDouble(t) + (t == 0 ? kink : 0);
    }

    /** Returns the norm of the shortest subgradient at y. */
    double leastSlope(double[] y) {
        return Vectors.norm(Arrays.stream(y).map(derivative).toArray());
    }
}
