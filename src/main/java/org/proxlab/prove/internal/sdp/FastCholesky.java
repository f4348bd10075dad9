package org.proxlab.prove.internal.sdp;

/**
 * Uᵀ U in doubles, where the solver spends most of its time. Unlike Hipparchus's, it passes over a row that depends on
 * earlier ones, and its inner loop is one that the JIT compiler vectorises.
 */
public final class FastCholesky {
    private static final double DEPENDENT = 1e-15;

    private final double[][] upper;
    private final double[] inversePivots;

    /** Factors the upper triangle of a symmetric matrix in place. */
    public FastCholesky(double[][] matrix) {
        upper = matrix;
        inversePivots = new double[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            double diagonal = row[i];
            int k = 0;
            for (; k + 3 < i; k += 4) {
                subtractFour(row, i, matrix[k], matrix[k + 1], matrix[k + 2], matrix[k + 3]);
            }
            for (; k < i; k++) {
                subtract(row, i, matrix[k][i], matrix[k]);
            }
            inversePivots[i] = row[i] > DEPENDENT * diagonal ? 1 / Math.sqrt(row[i]) : 0;
            for (int j = i; j < row.length; j++) {
                row[j] *= inversePivots[i];
            }
        }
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
