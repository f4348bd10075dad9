package org.proxlab.functions.suprema;

import java.util.Arrays;
import org.proxlab.linear.Vectors;

/**
 * The factorisation E = QR of the edges e_j = g_(j+1) - g_0 between affinely independent points, kept up to date as
 * points come and go at O(length · edges) each.
 */
final class EdgeBasis {
    private final int length;
    /** Orthonormal vectors; entry {@code size} holds what the last {@link #resolve} left over. */
    private final double[][] q;
    /** Column j of R has rows 0 to j. */
    private final double[][] r;

    private int size;

    EdgeBasis(int length, int mostEdges) {
        this.length = length;
        this.q = new double[mostEdges + 1][0];
        this.r = new double[mostEdges + 1][0];
    }

    /** Splits the edge from {@code base} to {@code point} along Q, and returns the length of what is left. */
    double resolve(double[] base, double[] point) {
        if (q[size].length == 0) {
            q[size] = new double[length];
            r[size] = new double[r.length];
        }
        double[] rest = q[size];
        Vectors.copy(point, rest);
        Vectors.addScaled(-1, base, rest);
        Arrays.fill(r[size], 0);
        // One pass of Gram-Schmidt loses orthogonality when the edge is nearly dependent; two are enough.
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

    /** Adds the edge that was last resolved. */
    void appendResolved() {
        Vectors.scale(1 / r[size][size], q[size], q[size]);
        size++;
    }

    /** Writes the edge that was last resolved as a combination of the others. */
    void expressResolved(double[] out) {
        System.arraycopy(r[size], 0, out, 0, size);
        solve(out);
    }

    /** Removes a point, of which there must be two or more; if it is g_0, the edges start from g_1 instead. */
    void removePoint(int point) {
        if (point == 0) {
            for (int j = 1; j < size; j++) {
                r[j][0] -= r[0][0];
            }
        }
        int edge = Math.max(0, point - 1);
        double[] spare = r[edge];
        size--;
        System.arraycopy(r, edge + 1, r, edge, size - edge);
        r[size] = spare;
        for (int j = edge; j < size; j++) {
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
    void solve(double[] v) {
        for (int j = size - 1; j >= 0; j--) {
            v[j] /= r[j][j];
            for (int i = 0; i < j; i++) {
                v[i] -= r[j][i] * v[j];
            }
        }
    }

    /** Overwrites v with R⁻ᵀv. */
    void solveTransposed(double[] v) {
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < j; i++) {
                v[j] -= r[j][i] * v[i];
            }
            v[j] /= r[j][j];
        }
    }

    /** Adds {@code factor} · Qv to the target. */
    void addCombination(double factor, double[] v, double[] target) {
        for (int j = 0; j < size; j++) {
            Vectors.addScaled(factor * v[j], q[j], target);
        }
    }
}
