package org.proxlab.functions.norms;

import java.util.OptionalDouble;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/** λ |x|, whose prox shortens x by mu λ. */
public record L2Norm(double lambda) implements ProxFunction {
    /** Requires λ ≥ 0. */
    public L2Norm {
        Require.nonNegative("lambda", lambda);
    }

    @Override
    public double value(double[] x) {
        ProxFunction.checkArguments(this, x);
        return lambda * Vectors.norm(x);
    }

    @Override
    public void prox(double[] x, double mu, double[] out) {
        ProxFunction.checkArguments(this, x, mu, out);
        double norm = Vectors.norm(x);
        Vectors.scale(norm <= mu * lambda ? 0 : 1 - mu * lambda / norm, x, out);
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return OptionalDouble.of(lambda);
    }
}
