package org.proxlab.functions;

/**
 * A function whose value or prox needs scratch space. It supplies a {@link Kernel} that owns the space: a single call
 * makes a kernel and drops it, and {@link #forRun} keeps one.
 */
public interface BufferedFunction extends ProxFunction {
    /** The arithmetic for one thread and one length. Its arguments have been checked. */
    interface Kernel {
        /** Returns g(x). */
        double value(double[] x);

        /** Writes the prox to {@code out}, which may be {@code x}. */
        void prox(double[] x, double mu, double[] out);
    }

    /** Returns a new kernel for vectors of length {@code n}. */
    Kernel kernel(int n);

    @Override
    default double value(double[] x) {
        ProxFunction.checkArguments(this, x);
        return kernel(x.length).value(x);
    }

    @Override
    default void prox(double[] x, double mu, double[] out) {
        ProxFunction.checkArguments(this, x, mu, out);
        kernel(x.length).prox(x, mu, out);
    }

    @Override
    default ProxFunction forRun(int dimension) {
        int needed = dimension().orElse(dimension);
        if (dimension != needed) {
            throw new IllegalArgumentException(
                    "the run has length " + dimension + ", but the function needs " + needed);
        }
        return new BufferedRun(this, dimension);
    }
}
