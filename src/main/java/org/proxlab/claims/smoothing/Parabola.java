package org.proxlab.claims.smoothing;

import java.util.Arrays;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.functions.SmoothFunction;

/** The scalar function slope · t + curvature · t² / 2, which attains many of the paper's bounds. */
record Parabola(double slope, double curvature) implements SeparableFunction {
    static final Parabola ZERO = new Parabola(0, 0);

    @Override
    public double valueAt(double t) {
        return t * (slope + curvature * t / 2);
    }

    @Override
    public double proxAt(double t, double mu) {
        return (t - mu * slope) / (1 + mu * curvature);
    }

    @Override
    public double rho() {
        return Math.max(0, -curvature);
    }

    @Override
    public double largestSlope() {
        return curvature == 0 ? Math.abs(slope) : Double.POSITIVE_INFINITY;
    }

    /** Returns the same function in the role of h. */
    SmoothFunction asSmooth() {
        return SmoothFunction.of(
                this::value, (x, out) -> Arrays.setAll(out, i -> slope + curvature * x[i]), Math.abs(curvature));
    }
}
