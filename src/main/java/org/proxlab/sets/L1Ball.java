package org.proxlab.sets;

import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/** The ball {x : Σ |x_i| ≤ radius}. From outside, the sizes of the entries are projected on a {@link Simplex}. */
public record L1Ball(double radius) implements ConvexSet {
    /** Requires a radius that is not negative. */
    public L1Ball {
        Require.nonNegative("the radius", radius);
    }

    @Override
    public void project(double[] x, double[] out) {
        project(x, out, new double[x.length], new double[x.length]);
    }

    @Override
    public ConvexSet forRun(int dimension) {
        double[] sizes = new double[dimension];
        double[] shrunk = new double[dimension];
        return (x, out) -> project(Require.length("x", x, dimension), out, sizes, shrunk);
    }

    private void project(double[] x, double[] out, double[] sizes, double[] shrunk) {
        ConvexSet.checkArguments(this, x, out);
        for (int i = 0; i < x.length; i++) {
            sizes[i] = Math.abs(x[i]);
        }
        if (Vectors.sum(sizes) <= radius) {
            Vectors.copy(x, out);
            return;
        }
        new Simplex(radius).project(sizes, shrunk);
        for (int i = 0; i < x.length; i++) {
            out[i] = Math.copySign(shrunk[i], x[i]);
        }
    }
}
