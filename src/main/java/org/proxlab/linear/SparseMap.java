package org.proxlab.linear;

import java.util.Arrays;

/** A list of (row, column, value) entries, which serves both products equally well. */
final class SparseMap extends ShapeCheckedMap {
    /** Beyond this side the Gram matrix behind a certified norm would dwarf the map itself. */
    private static final int LARGEST_GRAM = 2_000;

    private final int[] rowOf;
    private final int[] columnOf;
    private final double[] values;
    private volatile double normBound = Double.NaN;

    SparseMap(int rows, int columns, int[] rowIndices, int[] columnIndices, double[] values) {
        super(Require.positive("rows", rows), Require.positive("columns", columns));
        this.values = Require.finite("values", values).clone();
        this.rowOf = checkedIndices("rowIndices", rowIndices, values.length, rows);
        this.columnOf = checkedIndices("columnIndices", columnIndices, values.length, columns);
    }

    private static int[] checkedIndices(String name, int[] indices, int count, int limit) {
        if (indices.length != count) {
            throw new IllegalArgumentException(name + " has length " + indices.length + ", but values has " + count);
        }
        for (int k = 0; k < count; k++) {
            if (indices[k] < 0 || indices[k] >= limit) {
                throw new IllegalArgumentException(
                        name + "[" + k + "] must lie from 0 to " + (limit - 1) + ", but is " + indices[k]);
            }
        }
        return indices.clone();
    }

    @Override
    void multiply(double[] x, double[] out) {
        scatter(columnOf, x, rowOf, out);
    }

    @Override
    void multiplyTransposed(double[] y, double[] out) {
        scatter(rowOf, y, columnOf, out);
    }

    private void scatter(int[] from, double[] in, int[] to, double[] out) {
        Arrays.fill(out, 0);
        for (int k = 0; k < values.length; k++) {
            out[to[k]] += values[k] * in[from[k]];
        }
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
        double rounding = 1 + Math.ulp(1.0) * (values.length + 4.0);
        return Math.sqrt(largestSum(rowOf, rows())) * Math.sqrt(largestSum(columnOf, columns())) * rounding;
    }

    private double largestSum(int[] lineOf, int lines) {
        double[] sums = new double[lines];
        for (int k = 0; k < values.length; k++) {
            sums[lineOf[k]] += Math.abs(values[k]);
        }
        return Vectors.maxNorm(sums);
    }
}
