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
        return target >= FLAT ? t : Math.copySign(scale * solve(target, mu / (scale * scale)), t);
    }

    /** Solves u + 2 step u / (1 + u²)² = target, whose left side rises, by Newton steps kept within a bracket. */
    private static double solve(double target, double step) {
        double low = target / (1 + 2 * step);
        double high = target;
        double u = target > 1 ? high : low;
        while (true) {
            double q = 1 / (1 + u * u);
            double residual = (u - target) + 2 * step * u * q * q;
            if (residual > 0) {
                high = u;
            } else {
                low = u;
            }
            double newton = u - residual / (1 + 2 * step * (1 - 3 * u * u) * q * q * q);
            double next = low < newton && newton < high ? newton : (low + high) / 2;
            if (Math.abs(newton - u) <= Math.ulp(u) || !(low < next && next < high)) {
                return u;
            }
            u = next;
        }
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
