package org.proxlab.functions.penalties;

import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Require;

/**
 * λ times the number of non-zero entries. It is not weakly convex. Its prox is the hard threshold at √(2 mu λ), where 0
 * and t tie, and 0 is returned.
 */
public record L0Penalty(double lambda) implements SeparableFunction {
    /** Requires λ ≥ 0. */
    public L0Penalty {
        Require.nonNegative("lambda", lambda);
    }

    @Override
    public double valueAt(double t) {
        return t == 0 ? 0 : lambda;
    }

    @Override
    public double proxAt(double t, double mu) {
        return t * t > 2 * mu * lambda ? t : 0;
    }

    @Override
    public double rho() {
        return Double.POSITIVE_INFINITY;
    }
}
