package org.proxlab.linear;

final class IdentityMap extends ShapeCheckedMap {
    IdentityMap(int n) {
        super(n, n);
    }

    @Override
    void multiply(double[] x, double[] out) {
        Vectors.copy(x, out);
    }

    @Override
    void multiplyTransposed(double[] y, double[] out) {
        Vectors.copy(y, out);
    }

    @Override
    public double normBound() {
        return 1;
    }
}
