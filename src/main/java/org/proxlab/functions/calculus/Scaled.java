package org.proxlab.functions.calculus;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Require;

/** c · g(x), whose prox is that of g with the step c mu. */
public record Scaled(ProxFunction g, double factor) implements ProxFunction {
    /** Requires a positive factor. */
    public Scaled {
        Require.positive("the factor", factor);
    }

    @Override
    public double value(double[] x) {
        return factor * g.value(x);
    }

    @Override
    public void prox(double[] x, double mu, double[] out) {
        ProxFunction.checkStep(this, mu);
        g.prox(x, factor * mu, out);
    }

    @Override
    public double rho() {
        return factor * g.rho();
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return g.lipschitz(dimension).stream()
                .map(constant -> factor * constant)
                .findAny();
    }

    @Override
    public OptionalInt dimension() {
        return g.dimension();
    }

    @Override
    public ProxFunction forRun(int dimension) {
        return new Scaled(g.forRun(dimension), factor);
    }
}
