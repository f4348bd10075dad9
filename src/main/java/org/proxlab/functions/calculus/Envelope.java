package org.proxlab.functions.calculus;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.functions.BufferedFunction;
import org.proxlab.functions.MoreauEnvelope;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/**
 * The {@link MoreauEnvelope} of g as a function with a prox of its own: (width · x + mu · z) / (width + mu), where z is
 * the prox of g with the step width + mu.
 */
public record Envelope(ProxFunction g, double width) implements BufferedFunction {
    /** Requires a weakly convex g and 0 &lt; width &lt; 1 / rho. */
    public Envelope {
        if (!(Require.positive("the width", width) * g.rho() < 1)) {
            throw new IllegalArgumentException(
                    "the width " + width + " must be below 1/rho = " + 1 / g.rho() + " for " + g);
        }
    }

    @Override
    public Kernel kernel(int n) {
        MoreauEnvelope envelope = new MoreauEnvelope(g.forRun(n), width);
        double[] scratch = new double[n];
        return new Kernel() {
            @Override
            public double value(double[] x) {
                return envelope.valueAndGradient(x, scratch);
            }

            @Override
            public void prox(double[] x, double mu, double[] out) {
                envelope.g().prox(x, width + mu, scratch);
                Vectors.scale(width / (width + mu), x, out);
                Vectors.addScaled(mu / (width + mu), scratch, out);
            }
        };
    }

    @Override
    public double rho() {
        return g.rho() / (1 - width * g.rho());
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return g.lipschitz(dimension);
    }

    @Override
    public OptionalInt dimension() {
        return g.dimension();
    }
}
