package org.proxlab.functions.norms;

import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Require;

/** l1 Σ |x_i| + l2 |x|² / 2, whose prox is the soft threshold at mu l1, divided by 1 + mu l2. */
public record ElasticNet(double l1, double l2) implements SeparableFunction {
    /** Requires weights that are not negative. */
    public ElasticNet {
        Require.nonNegative("l1", l1);
        Require.nonNegative("l2", l2);
    }

    @Override
    public double valueAt(double t) {
        return l1 * Math.abs(t) + l2 * t * t / 2;
    }

    @Override
    public double proxAt(double t, double mu) {
        return L1Norm.softThreshold(t, mu * l1) / (1 + mu * l2);
    }

    @Override
    public double largestSlope() {
        return l2 == 0 ? l1 : Double.POSITIVE_INFINITY;
    }
}
