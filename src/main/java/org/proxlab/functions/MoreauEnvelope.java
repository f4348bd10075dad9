package org.proxlab.functions;

import java.util.OptionalInt;
import org.proxlab.linear.Vectors;

/** The smoothing g_mu(x) = min over y of g(y) + |y - x|² / (2 mu), whose gradient is (x - prox(x)) / mu. */
public record MoreauEnvelope(ProxFunction g, double mu) implements SmoothFunction {
    /** Requires a weakly convex g and 0 &lt; mu &lt; 1 / rho. */
    public MoreauEnvelope {
        if (!Double.isFinite(g.rho())) {
            throw new IllegalArgumentException("a smooth envelope needs a finite rho, but " + g + " has " + g.rho());
        }
        ProxFunction.checkStep(g, mu);
    }

    @Override
    public double value(double[] x) {
        return valueAndGradient(x, new double[x.length]);
    }

    @Override
    public void gradient(double[] x, double[] out) {
        g.prox(x, mu, out);
        proxToGradient(x, out);
    }

    @Override
    public double valueAndGradient(double[] x, double[] out) {
        g.prox(x, mu, out);
        double value = g.value(out) + Vectors.squaredDistance(x, out) / (2 * mu);
        proxToGradient(x, out);
        return value;
    }

    private void proxToGradient(double[] x, double[] prox) {
        for (int i = 0; i < x.length; i++) {
            prox[i] = (x[i] - prox[i]) / mu;
        }
    }

    /** The curvature lies between -rho / (1 - rho mu) and 1 / mu. */
    @Override
    public double smoothness() {
        return Math.max(1 / mu, g.rho() / (1 - g.rho() * mu));
    }

    @Override
    public OptionalInt dimension() {
        return g.dimension();
    }

    @Override
    public SmoothFunction forRun(int dimension) {
        return new MoreauEnvelope(g.forRun(dimension), mu);
    }
}
