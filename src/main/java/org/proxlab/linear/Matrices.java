package org.proxlab.linear;

import java.util.Arrays;
import org.proxlab.linear.internal.Parallel;

/**
 * Products with a matrix held as rows, which like {@link Vectors} trust their arguments' lengths. Both take four rows a
 * pass, so that each entry of the vector is loaded once for four multiplications.
 */
public final class Matrices {
    /** The entries in one thread's share of a product. */
    private static final int CHUNK = 1 << 18;

    /** Narrower strips of columns are read too slowly from memory. */
    private static final int LEAST_STRIP = 1 << 11;

    private Matrices() {}

    /** Writes the inner product of each row with {@code x} to {@code out}. */
    public static void multiply(double[][] rows, double[] x, double[] out) {
        int chunk = 4 * (CHUNK / 4 / Math.max(1, x.length) + 1);
        if (rows.length <= chunk) {
            multiply(rows, x, out, 0, rows.length);
        } else {
            Parallel.forEach(rows.length, chunk, (from, to) -> multiply(rows, x, out, from, to));
        }
    }

    private static void multiply(double[][] rows, double[] x, double[] out, int from, int to) {
        int i = from;
        for (; i < to - 3; i += 4) {
            dotFourRows(rows, i, x, out);
        }
        for (; i < to; i++) {
            out[i] = Vectors.dot(rows[i], x);
        }
    }

    private static void dotFourRows(double[][] rows, int i, double[] x, double[] out) {
        double[] r0 = rows[i];
        double[] r1 = rows[i + 1];
        double[] r2 = rows[i + 2];
        double[] r3 = rows[i + 3];
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        for (int j = 0; j < x.length; j++) {
            s0 += r0[j] * x[j];
            s1 += r1[j] * x[j];
            s2 += r2[j] * x[j];
            s3 += r3[j] * x[j];
        }
        out[i] = s0;
        out[i + 1] = s1;
        out[i + 2] = s2;
        out[i + 3] = s3;
    }

    /** Writes the sum of the rows, weighted by {@code y}, to {@code out}. */
    public static void multiplyTransposed(double[][] rows, double[] y, double[] out) {
        int chunk = Math.max(LEAST_STRIP, CHUNK / Math.max(1, rows.length));
        if (out.length <= chunk) {
            multiplyTransposed(rows, y, out, 0, out.length);
        } else {
            Parallel.forEach(out.length, chunk, (from, to) -> multiplyTransposed(rows, y, out, from, to));
        }
    }

    private static void multiplyTransposed(double[][] rows, double[] y, double[] out, int from, int to) {
        Arrays.fill(out, from, to, 0);
        int i = 0;
        for (; i < rows.length - 3; i += 4) {
            addFourRows(rows, i, y, out, from, to);
        }
        for (; i < rows.length; i++) {
            for (int j = from; j < to; j++) {
                out[j] += y[i] * rows[i][j];
            }
        }
    }

    private static void addFourRows(double[][] rows, int i, double[] y, double[] out, int from, int to) {
        double[] r0 = rows[i];
        double[] r1 = rows[i + 1];
        double[] r2 = rows[i + 2];
        double[] r3 = rows[i + 3];
        double y0 = y[i];
        double y1 = y[i + 1];
        double y2 = y[i + 2];
        double y3 = y[i + 3];
        for (int j = from; j < to; j++) {
            out[j] += (y0 * r0[j] + y1 * r1[j]) + (y2 * r2[j] + y3 * r3[j]);
        }
    }
}
