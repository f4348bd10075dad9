package org.proxlab.linear;

final class DiagonalMap extends ShapeCheckedMap {
    private final double[] entries;

    DiagonalMap(double[] entries) {
        super(Require.positive("the number of entries", entries.length), entries.length);
        this.entries = Require.finite("entries", entries).clone();
    }

    @Override
    void multiply(double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = entries[i] * x[i];
        }
    }

    @Override
    void multiplyTransposed(double[] y, double[] out) {
        multiply(y, out);
    }

    @Override
    public double normBound() {
        return Vectors.maxNorm(entries);
    }
}
