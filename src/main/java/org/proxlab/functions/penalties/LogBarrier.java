package org.proxlab.functions.penalties;

import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Require;

/** The barrier -λ log t on t &gt; 0, whose prox is the positive root of y² - t y - mu λ. */
public record LogBarrier(double lambda) implements SeparableFunction {
    /** Requires λ &gt; 0. */
    public LogBarrier {
        Require.positive("lambda", lambda);
    }

    @Override
    public double valueAt(double t) {
        return t > 0 ? -lambda * Math.log(t) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double proxAt(double t, double mu) {
        return Quadratics.positiveRoot(t, mu * lambda);
    }
}
