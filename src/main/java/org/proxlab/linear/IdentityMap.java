package org.proxlab.linear;

import org.jspecify.annotations.Nullable;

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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IdentityMap identity && identity.rows() == rows();
    }

    @Override
    public int hashCode() {
        return rows();
    }
}
