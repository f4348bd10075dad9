package org.proxlab.functions.suprema;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.functions.BufferedFunction;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;

/**
 * g(x) = sup over p in the set of Σ p_i x_i, the worst expectation of the costs x. Its prox is one projection,
 * x - mu P(x / mu), so with many scenarios g(Ax) is far cheaper to smooth than an {@link AffineSupremum}.
 */
public record WorstExpectation(AmbiguitySet set) implements BufferedFunction {
    @Override
    public Kernel kernel(int n) {
        AmbiguitySet own = set.forRun(n);
        double[] scaled = new double[n];
        double[] weights = new double[n];
        return new Kernel() {
            @Override
            public double value(double[] x) {
                own.worstCase(x, weights);
                return Vectors.dot(weights, x);
            }

            @Override
            public void prox(double[] x, double mu, double[] out) {
                Vectors.scale(1 / mu, x, scaled);
                own.project(scaled, weights);
                Vectors.copy(x, out);
                Vectors.addScaled(-mu, weights, out);
            }
        };
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return OptionalDouble.of(1);
    }

    @Override
    public OptionalInt dimension() {
        return set.dimension();
    }
}
