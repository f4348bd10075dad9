package org.proxlab.linear;

import java.util.Arrays;

/**
 * Products with a matrix held as rows, which like {@link Vectors} trust their arguments' lengths. Both take four rows a
 * pass, so that each entry of the vector is loaded once for four multiplications.
 */
public final class Matrices {
    private Matrices() {}

    /** Writes the inner product of each row with {@code x} to {@code out}. */
    public static void multiply(double[][] rows, double[] x, double[] out) {
        int i = 0;
        for (; i < rows.length - 3; i += 4) {
            dotFourRows(rows, i, x, out);
        }
        for (; i < rows.length; i++) {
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
        Arrays.fill(out, 0);
        int i = 0;
        for (; i < rows.length - 3; i += 4) {
            addFourRows(rows, i, y, out);
        }
        for (; i < rows.length; i++) {
            Vectors.addScaled(y[i], rows[i], out);
        }
    }

    private static void addFourRows(double[][] rows, int i, double[] y, double[] out) {
        double[] r0 = rows[i];
        double[] r1 = rows[i + 1];
        double[] r2 = rows[i + 2];
        double[] r3 = rows[i + 3];
        double y0 = y[i];
        double y1 = y[i + 1];
        double y2 = y[i + 2];
        double y3 = y[i + 3];
        for (int j = 0; j < out.length; j++) {
            out[j] += (y0 * r0[j] + y1 * r1[j]) + (y2 * r2[j] + y3 * r3[j]);
        }
    }
}
