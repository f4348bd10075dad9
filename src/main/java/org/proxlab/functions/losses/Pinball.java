package org.proxlab.functions.losses;

import org.proxlab.functions.SeparableFunction;

/** The loss max(τ t, (τ - 1) t) of the τ-quantile, whose prox is a soft threshold with unequal sides. */
public record Pinball(double tau) implements SeparableFunction {
    /** Requires 0 ≤ τ ≤ 1. */
    public Pinball {
        if (!(tau >= 0 && tau <= 1)) {
            throw new IllegalArgumentException("tau must lie from 0 to 1, but is " + tau);
        }
    }

    @Override
    public double valueAt(double t) {
        return Math.max(tau * t, (tau - 1) * t);
    }

    @Override
    public double proxAt(double t, double mu) {
        return t - Math.max(mu * (tau - 1), Math.min(mu * tau, t));
    }

    @Override
    public double largestSlope() {
        return Math.max(tau, 1 - tau);
    }
}
