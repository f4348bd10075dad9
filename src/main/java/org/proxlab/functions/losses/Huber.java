package org.proxlab.functions.losses;

import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Require;

/** Huber's loss: t² / 2 up to |t| = δ, and δ (|t| - δ / 2) beyond. Its prox switches at |t| = δ (1 + mu). */
public record Huber(double delta) implements SeparableFunction {
    /** Requires δ &gt; 0. */
    public Huber {
        Require.positive("delta", delta);
    }

    @Override
    public double valueAt(double t) {
        double size = Math.abs(t);
        return size <= delta ? t * t / 2 : delta * (size - delta / 2);
    }

    @Override
    public double proxAt(double t, double mu) {
        return Math.abs(t) <= delta * (1 + mu) ? t / (1 + mu) : t - Math.copySign(mu * delta, t);
    }

    @Override
    public double largestSlope() {
        return delta;
    }
}
