package org.proxlab.functions.losses;

import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Require;

/** The hinge loss λ max(0, 1 - t) of a margin t, whose prox moves t up by mu λ, but not past 1. */
public record Hinge(double lambda) implements SeparableFunction {
    /** Requires λ ≥ 0. */
    public Hinge {
        Require.nonNegative("lambda", lambda);
    }

    @Override
    public double valueAt(double t) {
        return lambda * Math.max(0, 1 - t);
    }

    @Override
    public double proxAt(double t, double mu) {
        return t >= 1 ? t : Math.min(1, t + mu * lambda);
    }

    @Override
    public double largestSlope() {
        return lambda;
    }
}
