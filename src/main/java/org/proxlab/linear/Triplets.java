package org.proxlab.linear;

import java.util.Arrays;
import org.proxlab.linear.internal.Parallel;

/**
 * The entries of a sparse matrix, sorted into blocks of rows. Threads can take a block each, and every row still adds
 * its terms in the order in which they were given.
 */
final class Triplets {
    final int[] rowOf;
    final int[] columnOf;
    final double[] values;

    private final int rows;
    private final int rowsInABlock;
    private final int[] blockStarts;

    private Triplets(int rows, int[] rowIndices, int[] columnIndices, double[] entries) {
        this.rows = rows;
        int blocks = entries.length / Parallel.ENTRIES + 1;
        rowsInABlock = (rows - 1) / blocks + 1;
        blockStarts = new int[blocks + 1];
        for (int row : rowIndices) {
            blockStarts[row / rowsInABlock + 1]++;
        }
        for (int block = 0; block < blocks; block++) {
            blockStarts[block + 1] += blockStarts[block];
        }
        rowOf = new int[entries.length];
        columnOf = new int[entries.length];
        values = new double[entries.length];
        int[] next = blockStarts.clone();
        for (int k = 0; k < entries.length; k++) {
            int place = next[rowIndices[k] / rowsInABlock]++;
            rowOf[place] = rowIndices[k];
            columnOf[place] = columnIndices[k];
            values[place] = entries[k];
        }
    }

    /** Checks and copies a caller's entries. */
    static Triplets of(int rows, int columns, int[] rowIndices, int[] columnIndices, double[] values) {
        Require.finite("values", values);
        return new Triplets(
                rows,
                checkedIndices("rowIndices", rowIndices, "values", values.length, rows),
                checkedIndices("columnIndices", columnIndices, "values", values.length, columns),
                values);
    }

    /** Returns a copy of the indices, if they are as many as another array has entries and lie below the limit. */
    static int[] checkedIndices(String name, int[] indices, String other, int count, int limit) {
        if (indices.length != count) {
            throw new IllegalArgumentException(
                    name + " has length " + indices.length + ", but " + other + " has " + count);
        }
        for (int k = 0; k < count; k++) {
            if (indices[k] < 0 || indices[k] >= limit) {
                throw new IllegalArgumentException(
                        name + "[" + k + "] must lie from 0 to " + (limit - 1) + ", but is " + indices[k]);
            }
        }
        return indices.clone();
    }

    Triplets transposed(int columns) {
        return new Triplets(columns, columnOf, rowOf, values);
    }

    void multiply(double[] x, double[] out) {
        if (rows <= rowsInABlock) {
            multiply(x, out, 0, rows);
        } else {
            Parallel.forEach(rows, rowsInABlock, (from, to) -> multiply(x, out, from, to));
        }
    }

    private void multiply(double[] x, double[] out, int firstRow, int endRow) {
        Arrays.fill(out, firstRow, endRow, 0);
        int block = firstRow / rowsInABlock;
        for (int k = blockStarts[block], end = blockStarts[block + 1]; k < end; k++) {
            out[rowOf[k]] += values[k] * x[columnOf[k]];
        }
    }

    /** Returns the largest sum of the absolute entries of a row. */
    double largestRowSum() {
        double[] sums = new double[rows];
        for (int k = 0; k < values.length; k++) {
            sums[rowOf[k]] += Math.abs(values[k]);
        }
        return Vectors.maxNorm(sums);
    }
}
