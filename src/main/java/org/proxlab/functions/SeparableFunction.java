package org.proxlab.functions;

import java.util.OptionalDouble;

/** A sum g(x) = Σ φ(x_i) of one scalar function, whose prox therefore acts entry by entry. */
public interface SeparableFunction extends ProxFunction {
    /** Returns φ(t). */
    double valueAt(double t);

    /** Returns the prox of φ at {@code t}. It sits in inner loops, so it trusts its arguments. */
    double proxAt(double t, double mu);

    /** Returns the Lipschitz constant of φ, or +∞ if it has none. */
    default double largestSlope() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    default double value(double[] x) {
        ProxFunction.checkArguments(this, x);
        double sum = 0;
        for (double t : x) {
            sum += valueAt(t);
        }
        return sum;
    }

    @Override
    default void prox(double[] x, double mu, double[] out) {
        ProxFunction.checkArguments(this, x, mu, out);
        for (int i = 0; i < x.length; i++) {
            out[i] = proxAt(x[i], mu);
        }
    }

    @Override
    default OptionalDouble lipschitz(int dimension) {
        double slope = largestSlope();
        return Double.isFinite(slope) ? OptionalDouble.of(slope * Math.sqrt(dimension)) : OptionalDouble.empty();
    }
}
