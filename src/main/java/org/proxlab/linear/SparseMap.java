package org.proxlab.linear;

/** A list of (row, column, value) entries, kept once for each of the two products. */
final class SparseMap extends ShapeCheckedMap {
    /** Beyond this side the Gram matrix behind a certified norm would dwarf the map itself. */
    private static final int LARGEST_GRAM = 2_000;

    private final Triplets entries;
    private final Triplets transposed;
    private volatile double normBound = Double.NaN;

    SparseMap(int rows, int columns, int[] rowIndices, int[] columnIndices, double[] values) {
        super(Require.positive("rows", rows), Require.positive("columns", columns));
        entries = Triplets.of(rows, columns, rowIndices, columnIndices, values);
        transposed = entries.transposed(columns);
    }

    @Override
    void multiply(double[] x, double[] out) {
        entries.multiply(x, out);
    }

    @Override
    void multiplyTransposed(double[] y, double[] out) {
        transposed.multiply(y, out);
    }

    @Override
    public double normBound() {
        double known = normBound;
        if (Double.isNaN(known)) {
            known = Math.min(rows(), columns()) <= LARGEST_GRAM ? SpectralNorm.certifiedBound(this) : schurBound();
            normBound = known;
        }
        return known;
    }

    /** |A|² is at most the largest absolute row sum times the largest absolute column sum. */
    private double schurBound() {
        double rounding = 1 + Math.ulp(1.0) * (entries.values.length + 4.0);
        return Math.sqrt(entries.largestRowSum()) * Math.sqrt(transposed.largestRowSum()) * rounding;
    }
}
