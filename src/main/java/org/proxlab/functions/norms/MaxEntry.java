package org.proxlab.functions.norms;

import java.util.OptionalDouble;
import org.proxlab.functions.BufferedFunction;
import org.proxlab.linear.Require;
import org.proxlab.sets.Simplex;

/**
 * λ max x_i. Its prox cuts the entries down to the level that removes mu λ in all, which one projection on a simplex
 * finds in expected linear time.
 */
public record MaxEntry(double lambda) implements BufferedFunction {
    /** Requires λ ≥ 0. */
    public MaxEntry {
        Require.nonNegative("lambda", lambda);
    }

    /** Returns the least level with Σ max(0, x_i - level) = total. Overwrites {@code scratch}. */
    static double levelThatRemoves(double total, double[] x, double[] scratch) {
        new Simplex(total).project(x, scratch);
        return largest(x) - largest(scratch);
    }

    private static double largest(double[] x) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double entry : x) {
            largest = Math.max(largest, entry);
        }
        return largest;
    }

    @Override
    public Kernel kernel(int n) {
        double[] removed = new double[Require.positive("the length of x", n)];
        return new Kernel() {
            @Override
            public double value(double[] x) {
                return lambda * largest(x);
            }

            @Override
            public void prox(double[] x, double mu, double[] out) {
                double level = levelThatRemoves(mu * lambda, x, removed);
                for (int i = 0; i < n; i++) {
                    out[i] = Math.min(x[i], level);
                }
            }
        };
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return OptionalDouble.of(lambda);
    }
}
