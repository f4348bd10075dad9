package org.proxlab.functions.suprema;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;

/**
 * g(x) = sup over p in the set of Σ p_i x_i, the worst expectation of the costs x. Its prox is one projection,
 * x - mu P(x / mu), so with many scenarios g(Ax) is far cheaper to smooth than an {@link AffineSupremum}.
 */
public record WorstExpectation(AmbiguitySet set) implements ProxFunction {
    @Override
    public double value(double[] x) {
        ProxFunction.checkArguments(this, x);
        return set.worstExpectation(x);
    }

    @Override
    public void prox(double[] x, double mu, double[] out) {
        ProxFunction.checkArguments(this, x, mu, out);
        double[] weights = out == x ? new double[x.length] : out;
        Vectors.scale(1 / mu, x, weights);
        set.project(weights, weights);
        for (int i = 0; i < x.length; i++) {
            out[i] = x[i] - mu * weights[i];
        }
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
