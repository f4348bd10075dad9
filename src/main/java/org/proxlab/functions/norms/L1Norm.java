package org.proxlab.functions.norms;

import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Require;

/** λ Σ |x_i|, whose prox is the soft threshold at mu λ. */
public record L1Norm(double lambda) implements SeparableFunction {
    /** Requires λ ≥ 0. */
    public L1Norm {
        Require.nonNegative("lambda", lambda);
    }

    /** Returns {@code t} moved towards 0 by {@code threshold}, and exactly 0 if it is no further than that. */
    public static double softThreshold(double t, double threshold) {
        return t - Math.max(-threshold, Math.min(threshold, t));
    }

    @Override
    public double valueAt(double t) {
        return lambda * Math.abs(t);
    }

    @Override
    public double proxAt(double t, double mu) {
        return softThreshold(t, mu * lambda);
    }

    @Override
    public double largestSlope() {
        return lambda;
    }
}
