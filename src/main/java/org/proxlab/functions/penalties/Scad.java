package org.proxlab.functions.penalties;

import org.proxlab.functions.SeparableFunction;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.Require;

/**
 * The smoothly clipped absolute deviation (Section 6.2): its slope is λ up to |t| = λ, and falls linearly to 0 at
 * |t| = θλ.
 */
public record Scad(double lambda, double theta) implements SeparableFunction {
    /** Requires λ ≥ 0 and θ &gt; 1; the customary θ &gt; 2 matters only to a step of 1. */
    public Scad {
        Require.nonNegative("lambda", lambda);
        if (Require.finite("theta", theta) <= 1) {
            throw new IllegalArgumentException("theta must exceed 1 for SCAD, but is " + theta);
        }
    }

    @Override
    public double valueAt(double t) {
        double size = Math.min(Math.abs(t), theta * lambda);
        double excess = Math.max(0, size - lambda);
        return lambda * size - excess * excess / (2 * (theta - 1));
    }

    @Override
    public double proxAt(double t, double mu) {
        if (Math.abs(t) >= theta * lambda) {
            return t;
        }
        double soft = L1Norm.softThreshold(t, mu * lambda);
        double excess = Math.abs(soft) - lambda;
        return excess <= 0 ? soft : Math.copySign(lambda + excess / (1 - mu / (theta - 1)), t);
    }

    @Override
    public double rho() {
        return 1 / (theta - 1);
    }

    @Override
    public double largestSlope() {
        return lambda;
    }
}
