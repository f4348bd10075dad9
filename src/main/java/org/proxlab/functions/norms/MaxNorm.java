package org.proxlab.functions.norms;

import java.util.OptionalDouble;
import org.proxlab.functions.BufferedFunction;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/** λ max |x_i|. Its prox cuts the sizes of the entries as {@link MaxEntry} does, but not below 0. */
public record MaxNorm(double lambda) implements BufferedFunction {
    /** Requires λ ≥ 0. */
    public MaxNorm {
        Require.nonNegative("lambda", lambda);
    }

    @Override
    public Kernel kernel(int n) {
        double[] sizes = new double[Require.positive("the length of x", n)];
        double[] removed = new double[n];
        return new Kernel() {
            @Override
            public double value(double[] x) {
                return lambda * Vectors.maxNorm(x);
            }

            @Override
            public void prox(double[] x, double mu, double[] out) {
                for (int i = 0; i < n; i++) {
                    sizes[i] = Math.abs(x[i]);
                }
                double level = Math.max(0, MaxEntry.levelThatRemoves(mu * lambda, sizes, removed));
                for (int i = 0; i < n; i++) {
                    out[i] = Math.max(-level, Math.min(level, x[i]));
                }
            }
        };
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return OptionalDouble.of(lambda);
    }
}
