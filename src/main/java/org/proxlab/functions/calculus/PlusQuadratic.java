package org.proxlab.functions.calculus;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/**
 * g(x) + curvature · |x|² / 2, whose prox is that of g with x and mu both divided by 1 + curvature · mu. A positive
 * curvature lowers the modulus, and a negative one raises it.
 */
public record PlusQuadratic(ProxFunction g, double curvature) implements ProxFunction {
    /** Requires a weakly convex g if the curvature is negative, since otherwise no step limit could be stated. */
    public PlusQuadratic {
        if (Require.finite("the curvature", curvature) < 0) {
            Parts.requireWeaklyConvex("the negative curvature " + curvature, g);
        }
    }

    @Override
    public double value(double[] x) {
        return g.value(x) + curvature * Vectors.squaredNorm(x) / 2;
    }

    @Override
    public void prox(double[] x, double mu, double[] out) {
        ProxFunction.checkArguments(this, x, mu, out);
        double shrink = 1 / (1 + curvature * mu);
        Vectors.scale(shrink, x, out);
        g.prox(out, shrink * mu, out);
    }

    @Override
    public double rho() {
        return Math.max(0, g.rho() - curvature);
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return curvature == 0 ? g.lipschitz(dimension) : OptionalDouble.empty();
    }

    @Override
    public OptionalInt dimension() {
        return g.dimension();
    }

    @Override
    public ProxFunction forRun(int dimension) {
        return new PlusQuadratic(g.forRun(dimension), curvature);
    }
}
