package org.proxlab.linear;

final class DenseMap extends ShapeCheckedMap {
    private final double[][] entries;
    private volatile double normBound = Double.NaN;

    DenseMap(double[][] entries) {
        super(entries.length, entries[0].length);
        this.entries = entries;
    }

    @Override
    void multiply(double[] x, double[] out) {
        Matrices.multiply(entries, x, out);
    }

    @Override
    void multiplyTransposed(double[] y, double[] out) {
        Matrices.multiplyTransposed(entries, y, out);
    }

    @Override
    public double normBound() {
        double known = normBound;
        if (Double.isNaN(known)) {
            known = SpectralNorm.certifiedBound(this);
            normBound = known;
        }
        return known;
    }
}
