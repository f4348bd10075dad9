package org.proxlab.linear;

import java.util.Arrays;

/**
 * The factorisation QR of independent columns that come and go, as in an active-set method. Each change costs
 * O(length · columns), where a library would start afresh. It trusts its arguments, and is for one thread.
 */
public final class UpdatedQr {
    private final int length;
    /** Orthonormal vectors; entry {@code size} holds what the last {@link #resolve} left over. */
    private final double[][] q;
    /** Column j of R has rows 0 to j. */
    private final double[][] r;

    private int size;

    /** Starts with no columns. */
    public UpdatedQr(int length, int mostColumns) {
        this.length = length;
        this.q = new double[mostColumns + 1][0];
        this.r = new double[mostColumns + 1][0];
    }

    /** Splits a vector along Q, and returns the length of what is left. */
    public double resolve(double[] vector) {
        if (q[size].length == 0) {
            q[size] = new double[length];
            r[size] = new double[r.length];
        }
        double[] rest = q[size];
        Vectors.copy(vector, rest);
        Arrays.fill(r[size], 0);
        // One pass of Gram-Schmidt loses orthogonality when the vector is nearly dependent; two are enough.
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < size; i++) {
                double along = Vectors.dot(q[i], rest);
                Vectors.addScaled(-along, q[i], rest);
                r[size][i] += along;
            }
        }
        r[size][size] = Vectors.norm(rest);
        return r[size][size];
    }

    /** Writes the part of the vector last resolved that is orthogonal to the columns. */
    public void remainderOfResolved(double[] out) {
        Vectors.copy(q[size], out);
    }

    /** Adds the vector that was last resolved as a column. */
    public void appendResolved() {
        Vectors.scale(1 / r[size][size], q[size], q[size]);
        size++;
    }

    /** Writes the weights with which the columns add up to its other part. */
    public void expressResolved(double[] out) {
        System.arraycopy(r[size], 0, out, 0, size);
        solve(out);
    }

    /** Subtracts the first column from a later one. */
    public void subtractFirstFrom(int column) {
        r[column][0] -= r[0][0];
    }

    /** Removes every column. */
    public void clear() {
        size = 0;
    }

    /** Removes one column. */
    public void remove(int column) {
        double[] spare = r[column];
        size--;
        System.arraycopy(r, column + 1, r, column, size - column);
        r[size] = spare;
        for (int j = column; j < size; j++) {
            clearBelowDiagonal(j);
        }
    }

    private void clearBelowDiagonal(int j) {
        double diagonal = Math.hypot(r[j][j], r[j][j + 1]);
        double cos = r[j][j] / diagonal;
        double sin = r[j][j + 1] / diagonal;
        for (int column = j; column < size; column++) {
            double upper = r[column][j];
            r[column][j] = cos * upper + sin * r[column][j + 1];
            r[column][j + 1] = cos * r[column][j + 1] - sin * upper;
        }
        for (int i = 0; i < length; i++) {
            double upper = q[j][i];
            q[j][i] = cos * upper + sin * q[j + 1][i];
            q[j + 1][i] = cos * q[j + 1][i] - sin * upper;
        }
    }

    /** Overwrites v with R⁻¹v. */
    public void solve(double[] v) {
        for (int j = size - 1; j >= 0; j--) {
            v[j] /= r[j][j];
            for (int i = 0; i < j; i++) {
                v[i] -= r[j][i] * v[j];
            }
        }
    }

    /** Overwrites v with R⁻ᵀv. */
    public void solveTransposed(double[] v) {
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < j; i++) {
                v[j] -= r[j][i] * v[i];
            }
            v[j] /= r[j][j];
        }
    }

    /** Adds {@code factor} · Qv to the target. */
    public void addCombination(double factor, double[] v, double[] target) {
        for (int j = 0; j < size; j++) {
            Vectors.addScaled(factor * v[j], q[j], target);
        }
    }
}
