package org.proxlab.functions.norms;

import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Require;
import org.proxlab.linear.internal.Parallel;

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

    private static void softThreshold(double[] x, double threshold, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = softThreshold(x[i], threshold);
        }
    }

    @Override
    public double valueAt(double t) {
        return lambda * Math.abs(t);
    }

    @Override
    public double proxAt(double t, double mu) {
        return softThreshold(t, mu * lambda);
    }

    /** A loop of its own, which the JIT vectorises however many other separable functions a program uses. */
    @Override
    public void prox(double[] x, double mu, double[] out) {
        ProxFunction.checkArguments(this, x, mu, out);
        double threshold = mu * lambda;
        if (x.length <= Parallel.ENTRIES) {
            softThreshold(x, threshold, out, 0, x.length);
        } else {
            Parallel.forEach(x.length, Parallel.ENTRIES, (from, to) -> softThreshold(x, threshold, out, from, to));
        }
    }

    @Override
    public double largestSlope() {
        return lambda;
    }
}
