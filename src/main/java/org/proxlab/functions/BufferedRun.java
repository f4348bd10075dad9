package org.proxlab.functions;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A {@link BufferedFunction} that keeps one kernel. */
final class BufferedRun implements ProxFunction {
    private final BufferedFunction g;
    private final OptionalInt length;
    private final double rho;
    private final BufferedFunction.Kernel kernel;

    BufferedRun(BufferedFunction g, int length) {
        this.g = g;
        this.length = OptionalInt.of(length);
        this.rho = g.rho();
        this.kernel = g.kernel(length);
    }

    @Override
    public double value(double[] x) {
        ProxFunction.checkArguments(this, x);
        return kernel.value(x);
    }

    @Override
    public void prox(double[] x, double mu, double[] out) {
        ProxFunction.checkArguments(this, x, mu, out);
        kernel.prox(x, mu, out);
    }

    @Override
    public double rho() {
        return rho;
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return g.lipschitz(dimension);
    }

    @Override
    public OptionalInt dimension() {
        return length;
    }

    @Override
    public ProxFunction forRun(int dimension) {
        return g.forRun(dimension);
    }

    @Override
    public String toString() {
        return g.toString();
    }
}
