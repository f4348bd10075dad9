package org.proxlab.functions.losses;

import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Require;

/**
 * Tukey's biweight c² (1 - (1 - u²)³) / 6 of u = t / c, which is constant from |u| = 1 on. Its curvature is least at
 * u² = 3/5, where it is -4/5. The loss that Section 6.2 calls by this name is {@link GemanMcClure}.
 */
public record TukeyBiweight(double c) implements SeparableFunction {
    /** Requires c &gt; 0. */
    public TukeyBiweight {
        Require.positive("c", c);
    }

    @Override
    public double valueAt(double t) {
        double size = Math.min(Math.abs(t), c);
        double v = (size / c) * (size / c);
        // Multiplied out, since 1 - (1 - v)³ cancels for small v.
        return size * size * (3 - v * (3 - v)) / 6;
    }

    @Override
    public double proxAt(double t, double mu) {
        double target = Math.abs(t / c);
        return target >= 1
                ? t
                : Math.copySign(
                        c * SmoothLossProx.solve(target, mu, TukeyBiweight::slope, TukeyBiweight::curvature), t);
    }

    private static double slope(double u) {
        double q = 1 - u * u;
        return u * q * q;
    }

    private static double curvature(double u) {
        return (1 - u * u) * (1 - 5 * u * u);
    }

    @Override
    public double rho() {
        return 4.0 / 5;
    }

    @Override
    public double largestSlope() {
        return 16 * c / (25 * Math.sqrt(5));
    }
}
