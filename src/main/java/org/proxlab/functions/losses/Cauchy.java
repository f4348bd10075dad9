package org.proxlab.functions.losses;

import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Require;

/** The Cauchy loss scale² log(1 + u²) / 2 of u = t / scale. Its curvature is least at u² = 3, where it is -1/8. */
public record Cauchy(double scale) implements SeparableFunction {
    /** Beyond this 1 + u² is u², and the prox is t, to the last bit. */
    private static final double FAR = 1e50;

    /** Requires a positive scale. */
    public Cauchy {
        Require.positive("scale", scale);
    }

    @Override
    public double valueAt(double t) {
        double u = Math.abs(t / scale);
        return scale * scale * (u >= FAR ? Math.log(u) : Math.log1p(u * u) / 2);
    }

    @Override
    public double proxAt(double t, double mu) {
        double target = Math.abs(t / scale);
        return target >= FAR
                ? t
                : Math.copySign(scale * SmoothLossProx.solve(target, mu, Cauchy::slope, Cauchy::curvature), t);
    }

    private static double slope(double u) {
        return u / (1 + u * u);
    }

    private static double curvature(double u) {
        double q = 1 + u * u;
        return (1 - u * u) / (q * q);
    }

    @Override
    public double rho() {
        return 1.0 / 8;
    }

    @Override
    public double largestSlope() {
        return scale / 2;
    }
}
