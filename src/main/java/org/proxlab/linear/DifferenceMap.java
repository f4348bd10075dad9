package org.proxlab.linear;

final class DifferenceMap extends ShapeCheckedMap {
    DifferenceMap(int n) {
        super(n - 1, n);
        if (n < 2) {
            throw new IllegalArgumentException("differences need at least 2 entries, but there are " + n);
        }
    }

    @Override
    void multiply(double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i + 1] - x[i];
        }
    }

    @Override
    void multiplyTransposed(double[] y, double[] out) {
        out[0] = -y[0];
        for (int i = 1; i < y.length; i++) {
            out[i] = y[i - 1] - y[i];
        }
        out[y.length] = y[y.length - 1];
    }

    /** AᵀA is the Laplacian of a path, whose spectrum is known; the last factor outweighs rounding. */
    @Override
    public double normBound() {
        return 2 * Math.cos(Math.PI / (2.0 * columns())) * (1 + 1e-15);
    }
}
