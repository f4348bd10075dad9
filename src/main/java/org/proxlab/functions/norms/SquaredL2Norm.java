package org.proxlab.functions.norms;

import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Require;

/** The ridge penalty λ |x|² / 2, whose prox divides by 1 + mu λ. */
public record SquaredL2Norm(double lambda) implements SeparableFunction {
    /** Requires λ ≥ 0. */
    public SquaredL2Norm {
        Require.nonNegative("lambda", lambda);
    }

    @Override
    public double valueAt(double t) {
        return lambda * t * t / 2;
    }

    @Override
    public double proxAt(double t, double mu) {
        return t / (1 + mu * lambda);
    }
}
