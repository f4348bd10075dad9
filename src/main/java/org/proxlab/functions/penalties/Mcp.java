package org.proxlab.functions.penalties;

import org.proxlab.functions.SeparableFunction;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.Require;

/**
 * The minimax concave penalty (Section 6.2): λ|t| - t² / (2θ) up to |t| = θλ, and constant beyond. Its prox is the
 * firm threshold.
 */
public record Mcp(double lambda, double theta) implements SeparableFunction {
    /** Requires λ ≥ 0 and θ &gt; 0. */
    public Mcp {
        Require.nonNegative("lambda", lambda);
        Require.positive("theta", theta);
    }

    @Override
    public double valueAt(double t) {
        double size = Math.min(Math.abs(t), theta * lambda);
        return size * (lambda - size / (2 * theta));
    }

    @Override
    public double proxAt(double t, double mu) {
        return Math.abs(t) >= theta * lambda ? t : L1Norm.softThreshold(t, mu * lambda) / (1 - mu / theta);
    }

    @Override
    public double rho() {
        return 1 / theta;
    }

    @Override
    public double largestSlope() {
        return lambda;
    }
}
