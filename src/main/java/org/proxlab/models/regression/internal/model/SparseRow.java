package org.proxlab.models.regression.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.proxlab.linear.LinearMap;

/** The non-zero entries of a row of a matrix, in rising order of their columns. */
public record SparseRow(int[] columns, double[] entries) {
    public static SparseRow of(double[] dense) {
        int[] columns = new int[dense.length];
        double[] entries = new double[dense.length];
        int count = 0;
        for (int j = 0; j < dense.length; j++) {
            if (dense[j] != 0) {
                columns[count] = j;
                entries[count++] = dense[j];
            }
        }
        return new SparseRow(Arrays.copyOf(columns, count), Arrays.copyOf(entries, count));
    }

    public static SparseRow unit(int column) {
        return new SparseRow(new int[] {column}, new double[] {1});
    }

    /** Returns the matrix with these rows. */
    public static LinearMap stack(List<SparseRow> rows, int width) {
        return LinearMap.sparse(
                rows.size(),
                width,
                IntStream.range(0, rows.size())
                        .flatMap(i -> Arrays.stream(rows.get(i).columns).map(j -> i))
                        .toArray(),
                rows.stream().flatMapToInt(row -> Arrays.stream(row.columns)).toArray(),
                rows.stream().flatMapToDouble(row -> Arrays.stream(row.entries)).toArray());
    }

    /** Returns row · x - level, without the rounding of the terms that cancel in it. */
    public double residual(double[] x, double level) {
        CompensatedSum sum = CompensatedSum.of(-level);
        for (int k = 0; k < columns.length; k++) {
            if (x[columns[k]] != 0) {
                sum = sum.plusProduct(entries[k], x[columns[k]]);
            }
        }
        return sum.value();
    }

    /** Returns the sum of the absolute values of the terms of row · x. */
    public double termSizes(double[] x) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += Math.abs(entries[k] * x[columns[k]]);
        }
        return sum;
    }

    /** Returns this row with each entry multiplied by the factor of its column. */
    public SparseRow times(IntToDoubleFunction factor) {
        double[] scaled = new double[entries.length];
        Arrays.setAll(scaled, k -> entries[k] * factor.applyAsDouble(columns[k]));
        return new SparseRow(columns, scaled);
    }

    public double[] dense(int length) {
        double[] dense = new double[length];
        for (int k = 0; k < columns.length; k++) {
            dense[columns[k]] = entries[k];
        }
        return dense;
    }
}
