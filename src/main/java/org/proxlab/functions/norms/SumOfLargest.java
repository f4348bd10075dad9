package org.proxlab.functions.norms;

import java.util.OptionalDouble;
import org.hipparchus.util.KthSelector;
import org.proxlab.functions.BufferedFunction;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.CappedSimplex;

/**
 * The sum of the {@code count} largest entries, or of all if there are fewer. It is the support function of a capped
 * simplex, so its prox subtracts one projection, in expected linear time.
 */
public record SumOfLargest(int count) implements BufferedFunction {
    private static final KthSelector SELECTOR = new KthSelector();

    /** Requires a positive count. */
    public SumOfLargest {
        Require.positive("count", count);
    }

    @Override
    public Kernel kernel(int n) {
        int summed = Math.min(count, Require.positive("the length of x", n));
        double[] scratch = new double[n];
        return new Kernel() {
            @Override
            public double value(double[] x) {
                Vectors.copy(x, scratch);
                // Selection leaves the largest entries behind the selected one.
                double sum = SELECTOR.select(scratch, null, n - summed);
                for (int i = n - summed + 1; i < n; i++) {
                    sum += scratch[i];
                }
                return sum;
            }

            @Override
            public void prox(double[] x, double mu, double[] out) {
                new CappedSimplex(summed * mu, mu).project(x, scratch);
                for (int i = 0; i < n; i++) {
                    out[i] = x[i] - scratch[i];
                }
            }
        };
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return OptionalDouble.of(Math.sqrt(Math.min(count, dimension)));
    }
}
