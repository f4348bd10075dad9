package org.proxlab.models.regression.internal.model;

import java.util.Arrays;
import org.proxlab.linear.Matrices;
import org.proxlab.linear.Vectors;
import org.proxlab.linear.internal.Parallel;

/** Products with a list of columns, on several cores if they are large. No result depends on the number of threads. */
public final class ColumnProducts {
    /** So many entries take about as long as waking a thread. */
    private static final int ENTRIES_A_CHUNK = 1 << 16;

    /** Each chunk of a combination has a sum of its own, which should be small beside its columns. */
    private static final int FEWEST_COMBINED = 32;

    private ColumnProducts() {}

    /** Returns how many columns of this length make a chunk. The kernels take four at a time. */
    static int chunk(int length) {
        return 4 * Math.max(1, ENTRIES_A_CHUNK / 4 / length);
    }

    /** Returns the inner product of each column with x. */
    public static double[] inner(double[][] columns, double[] x) {
        double[] products = new double[columns.length];
        Parallel.forEach(columns.length, chunk(Math.max(1, x.length)), (from, to) -> {
            double[] some = new double[to - from];
            Matrices.multiply(Arrays.copyOfRange(columns, from, to), x, some);
            System.arraycopy(some, 0, products, from, some.length);
        });
        return products;
    }

    /** Returns the sum of the columns, which have this length, times their factors. */
    public static double[] combination(double[][] columns, double[] factors, int length) {
        int chunk = Math.max(FEWEST_COMBINED, 2 * chunk(length));
        double[][] sums = new double[Math.max(0, columns.length - 1) / chunk + 1][length];
        Parallel.forEach(
                columns.length,
                chunk,
                (from, to) -> Matrices.multiplyTransposed(
                        Arrays.copyOfRange(columns, from, to),
                        Arrays.copyOfRange(factors, from, to),
                        sums[from / chunk]));
        for (int k = 1; k < sums.length; k++) {
            Vectors.addScaled(1, sums[k], sums[0]);
        }
        return sums[0];
    }
}
