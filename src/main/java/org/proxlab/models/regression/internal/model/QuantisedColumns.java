package org.proxlab.models.regression.internal.model;

import java.util.Arrays;
import org.proxlab.linear.Vectors;
import org.proxlab.linear.internal.Parallel;

/**
 * A copy of the columns in 16-bit integers, which gives their inner products with a vector to about three digits, with a
 * bound on the error. It is a quarter of the size, and the JIT vectorises a sum of integers where it may not reorder one of
 * doubles, so a pass is five times as fast. That is enough to rule out most columns of a wide lasso.
 */
final class QuantisedColumns {
    /** The lengths to which a centred column and a vector are scaled. By Cauchy-Schwarz, their product fits in an int. */
    private static final double COLUMN_LENGTH = 32_000;

    private static final double VECTOR_LENGTH = 60_000;

    /** Rounding adds up to √n / 2 to those lengths, and beyond this n the error rules out too little. */
    private static final int MOST_ROWS = 20_000;

    /** Smaller tables stay in the cache as they are. */
    private static final int FEWEST_ENTRIES = 200_000;

    /** Estimates of the inner products; that of column j errs by at most {@code errorShare · lengths[j]}. */
    record Products(double[] values, double errorShare, double[] lengths) {}

    /** Two entries to an int. */
    private final int[][] packed;

    private final double[] centres;
    private final double[] lengths;

    QuantisedColumns(double[][] columns) {
        this.packed = new int[columns.length][];
        this.centres = new double[columns.length];
        this.lengths = new double[columns.length];
        Parallel.forEach(columns.length, Columns.chunk(columns[0].length), (from, to) -> fill(columns, from, to));
    }

    private void fill(double[][] columns, int from, int to) {
        int n = columns[0].length;
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        double[] centred = new double[n + n % 2];
        for (int j = from; j < to; j++) {
            centres[j] = Vectors.dot(columns[j], ones) / n;
            Vectors.copy(columns[j], centred);
            Vectors.addScaled(-centres[j], ones, centred);
            lengths[j] = Vectors.norm(centred);
            packed[j] = pack(centred, factor(lengths[j], COLUMN_LENGTH));
        }
    }

    static boolean suit(int rows, int columns) {
        return rows <= MOST_ROWS && (long) rows * columns >= FEWEST_ENTRIES;
    }

    private static double factor(double length, double scaledLength) {
        return length > 0 ? scaledLength / length : 0;
    }

    private static int[] pack(double[] entries, double factor) {
        int[] packed = new int[entries.length / 2];
        for (int i = 0; i < packed.length; i++) {
            packed[i] = round(factor * entries[2 * i + 1]) << 16 | (round(factor * entries[2 * i]) & 0xffff);
        }
        return packed;
    }

    /** Rounds a number of size below 2^16, and unlike Math.round is fast before the JIT has optimised it. */
    private static int round(double value) {
        return (int) (value + 65_536.5) - 65_536;
    }

    Products times(double[] w) {
        double length = Vectors.norm(w);
        double factor = factor(length, VECTOR_LENGTH);
        int[][] halves = new int[2][packed[0].length];
        for (int i = 0; i < w.length; i++) {
            halves[i % 2][i / 2] = round(factor * w[i]);
        }
        double total = Vectors.sum(w);
        double unit = length / (COLUMN_LENGTH * VECTOR_LENGTH);
        double[] values = new double[packed.length];
        Parallel.forEach(values.length, Columns.chunk(packed[0].length), (from, to) -> {
            for (int j = from; j < to; j++) {
                values[j] = dot(packed[j], halves[0], halves[1]) * unit * lengths[j] + centres[j] * total;
            }
        });
        // Each vector moves by at most √n / 2; the extra 1 covers the rounding of the doubles many times over.
        double moved = Math.sqrt(w.length) / 2 + 1;
        return new Products(values, unit * moved * (COLUMN_LENGTH + VECTOR_LENGTH + moved), lengths);
    }

    private static int dot(int[] packed, int[] even, int[] odd) {
        int sum = 0;
        for (int i = 0; i < packed.length; i++) {
            sum += (packed[i] << 16 >> 16) * even[i] + (packed[i] >> 16) * odd[i];
        }
        return sum;
    }
}
