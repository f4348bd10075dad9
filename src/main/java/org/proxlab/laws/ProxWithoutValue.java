package org.proxlab.laws;

import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Vectors;

/**
 * A prox to check when its function has no formula. It is held to the laws that every prox obeys, and the report warns that
 * it was not held against a definition. The function is taken to be convex, unless {@link #rho} is overridden. In a test:
 *
 * <pre>{@code
 * ProxWithoutValue denoiser = (x, mu) -> denoise(x, mu);
 * ProxLaws.check(denoiser).assertPassed();
 * }</pre>
 */
@FunctionalInterface
public interface ProxWithoutValue extends ProxFunction {
    @Override
    double[] prox(double[] x, double mu);

    @Override
    default void prox(double[] x, double mu, double[] out) {
        Vectors.copy(prox(x, mu), out);
    }

    /** Throws an {@link UnsupportedOperationException}. */
    @Override
    default double value(double[] x) {
        throw new UnsupportedOperationException("this prox has no value");
    }
}
