package org.proxlab.prove.internal.sdp;

import org.proxlab.linear.internal.Parallel;

/**
 * Uᵀ U in doubles. Unlike Hipparchus's, it passes over a row that depends on earlier ones, and its inner loop is one that
 * the JIT compiler vectorises.
 */
public final class FastCholesky {
    private static final double DEPENDENT = 1e-15;

    /** So many rows are brought up to date together, which reads each finished row once for all of them. */
    private static final int CHUNK = 16;

    private static final int PANEL = 4 * CHUNK;

    private final double[][] upper;
    private final double[] inversePivots;
    private boolean definite = true;

    /** Factors the upper triangle of a symmetric matrix in place. */
    public FastCholesky(double[][] matrix) {
        upper = matrix;
        inversePivots = new double[matrix.length];
        double[] diagonal = new double[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            diagonal[i] = matrix[i][i];
        }
        for (int start = 0; start < matrix.length; start += PANEL) {
            int first = start;
            int count = Math.min(PANEL, matrix.length - first);
            if (first > 0) {
                Parallel.forEach(
                        count,
                        first < 2 * PANEL ? PANEL : CHUNK,
                        (from, to) -> update(first + from, first + to, 0, first));
            }
            for (int i = first; i < first + count; i++) {
                update(i, i + 1, first, i);
                finish(i, diagonal[i]);
            }
        }
    }

    boolean isPositiveDefinite() {
        return definite;
    }

    public double[] solve(double[] right) {
        double[] x = right.clone();
        for (int i = 0; i < x.length; i++) {
            x[i] *= inversePivots[i];
            subtract(x, i + 1, x[i], upper[i]);
        }
        for (int i = x.length - 1; i >= 0; i--) {
            double rest = x[i];
            for (int j = i + 1; j < x.length; j++) {
                rest -= upper[i][j] * x[j];
            }
            x[i] = rest * inversePivots[i];
        }
        return x;
    }

    /** Takes the share of some finished rows out of some later rows. */
    private void update(int from, int to, int finishedFrom, int finishedTo) {
        int k = finishedFrom;
        for (; k + 3 < finishedTo; k += 4) {
            for (int i = from; i < to; i++) {
                subtractFour(upper[i], i, upper[k], upper[k + 1], upper[k + 2], upper[k + 3]);
            }
        }
        for (; k < finishedTo; k++) {
            for (int i = from; i < to; i++) {
                subtract(upper[i], i, upper[k][i], upper[k]);
            }
        }
    }

    private void finish(int i, double diagonal) {
        double[] row = upper[i];
        boolean positive = row[i] > DEPENDENT * Math.abs(diagonal);
        definite &= positive;
        double inverse = positive ? 1 / Math.sqrt(row[i]) : 0;
        inversePivots[i] = inverse;
        for (int j = i; j < row.length; j++) {
            row[j] *= inverse;
        }
    }

    static void subtract(double[] row, int from, double factor, double[] other) {
        for (int j = from; j < row.length; j++) {
            row[j] -= factor * other[j];
        }
    }

    private static void subtractFour(double[] row, int from, double[] a, double[] b, double[] c, double[] d) {
        double fa = a[from];
        double fb = b[from];
        double fc = c[from];
        double fd = d[from];
        for (int j = from; j < row.length; j++) {
            row[j] -= (fa * a[j] + fb * b[j]) + (fc * c[j] + fd * d[j]);
        }
    }
}
