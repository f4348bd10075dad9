package org.proxlab.functions.penalties;

import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Require;

/**
 * The log-sum penalty λ log(1 + |t| / ε). For steps below ε² / λ its prox is 0 up to |t| = mu λ / ε, and a root of a
 * quadratic beyond.
 */
public record LogSum(double lambda, double epsilon) implements SeparableFunction {
    /** Requires λ ≥ 0 and ε &gt; 0. */
    public LogSum {
        Require.nonNegative("lambda", lambda);
        Require.positive("epsilon", epsilon);
    }

    @Override
    public double valueAt(double t) {
        return lambda * Math.log1p(Math.abs(t) / epsilon);
    }

    @Override
    public double proxAt(double t, double mu) {
        double excess = Math.abs(t) * epsilon - mu * lambda;
        return excess <= 0 ? 0 : Math.copySign(Quadratics.positiveRoot(Math.abs(t) - epsilon, excess), t);
    }

    @Override
    public double rho() {
        return lambda / (epsilon * epsilon);
    }

    @Override
    public double largestSlope() {
        return lambda / epsilon;
    }
}
