package org.proxlab.functions.losses;

import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Require;

/**
 * The bounded loss u² / (1 + u²) of u = t / scale, which Section 6.2 calls Tukey's biweight. Its curvature in u is
 * least at u = ±1, where it is -1/2.
 */
public record GemanMcClure(double scale) implements SeparableFunction {
    /** Beyond this the loss is 1, and its slope 0, to the last bit. */
    private static final double FLAT = 1e50;

    /** Requires a positive scale. */
    public GemanMcClure {
        Require.positive("scale", scale);
    }

    @Override
    public double valueAt(double t) {
        double u = Math.min(Math.abs(t / scale), FLAT);
        return u * u / (1 + u * u);
    }

    @Override
    public double proxAt(double t, double mu) {
        double target = Math.abs(t / scale);
        return target >= FLAT
                ? t
                : Math.copySign(
                        scale
                                * SmoothLossProx.solve(
                                        target,
                                        2 * mu / (scale * scale),
                                        GemanMcClure::halfSlope,
                                        GemanMcClure::halfCurvature),
                        t);
    }

    private static double halfSlope(double u) {
        double q = 1 / (1 + u * u);
        return u * q * q;
    }

    private static double halfCurvature(double u) {
        double q = 1 / (1 + u * u);
        return (1 - 3 * u * u) * q * q * q;
    }

    @Override
    public double rho() {
        return 1 / (2 * scale * scale);
    }

    @Override
    public double largestSlope() {
        return 3 * Math.sqrt(3) / (8 * scale);
    }
}
