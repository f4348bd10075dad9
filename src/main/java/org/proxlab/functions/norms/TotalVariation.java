package org.proxlab.functions.norms;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.proxlab.functions.BufferedFunction;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/** λ Σ |x_{i+1} - x_i|. Its prox is Johnson's dynamic programme, which takes linear time on every input. */
public record TotalVariation(double lambda) implements BufferedFunction {
    /** Requires λ ≥ 0. */
    public TotalVariation {
        Require.nonNegative("lambda", lambda);
    }

    @Override
    public Kernel kernel(int n) {
        FusedChain chain = new FusedChain(Require.positive("the length of x", n));
        return new Kernel() {
            @Override
            public double value(double[] x) {
                double sum = 0;
                for (int i = 1; i < n; i++) {
                    sum += Math.abs(x[i] - x[i - 1]);
                }
                return lambda * sum;
            }

            @Override
            public void prox(double[] x, double mu, double[] out) {
                // The programme adds the weight to the entries, so one far beyond need would round them away.
                double mean = Vectors.sum(x) / n;
                if (mu * lambda >= flatteningWeight(x, mean)) {
                    Arrays.fill(out, mean);
                } else {
                    chain.solve(x, mu * lambda, out);
                }
            }
        };
    }

    /** Returns the least mu λ at which the prox is constant. */
    private static double flatteningWeight(double[] x, double mean) {
        double surplus = 0;
        double largest = 0;
        for (int i = 0; i < x.length - 1; i++) {
            surplus += x[i] - mean;
            largest = Math.max(largest, Math.abs(surplus));
        }
        return largest;
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        // The steepest subgradient is λ (-1, 2, -2, ..., ±1).
        return OptionalDouble.of(lambda * Math.sqrt(Math.max(0, 4.0 * dimension - 6)));
    }
}
