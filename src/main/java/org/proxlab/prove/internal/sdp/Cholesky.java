package org.proxlab.prove.internal.sdp;

import java.util.Arrays;
import org.proxlab.internal.DoubleDouble;

/** L Lᵀ in {@link DoubleDouble} numbers. A row that depends on earlier ones is passed over, and its unknown is taken as 0. */
public final class Cholesky {
    private static final double DEPENDENT = 1e-29;

    private final DoubleDouble[][] lower;
    private final DoubleDouble[] inversePivots;
    private boolean definite = true;

    /** Factors the symmetric matrix, of which it reads the lower triangle. */
    public Cholesky(Matrix matrix) {
        int size = matrix.height();
        lower = new DoubleDouble[size][];
        inversePivots = new DoubleDouble[size];
        for (int i = 0; i < size; i++) {
            DoubleDouble[] row = forward(matrix.rows()[i], i);
            DoubleDouble pivot = matrix.at(i, i).minus(DoubleDouble.dot(row, row));
            boolean positive =
                    pivot.high() > DEPENDENT * Math.abs(matrix.at(i, i).high());
            definite &= positive;
            lower[i] = row;
            inversePivots[i] = positive ? DoubleDouble.ONE.over(pivot.sqrt()) : DoubleDouble.ZERO;
        }
    }

    public boolean isPositiveDefinite() {
        return definite;
    }

    public DoubleDouble[] solve(DoubleDouble[] right) {
        DoubleDouble[] x = forward(right, right.length);
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] = x[i].times(inversePivots[i]);
            for (int k = 0; k < i; k++) {
                x[k] = x[k].minus(lower[i][k].times(x[i]));
            }
        }
        return x;
    }

    /** Solves for each row of the right side. */
    public Matrix solveRows(Matrix right) {
        return new Matrix(Arrays.stream(right.rows()).map(this::solve).toArray(DoubleDouble[][]::new));
    }

    /** Returns the inverse of L. */
    Matrix inverseFactor() {
        DoubleDouble[][] columns = Matrix.diagonal(lower.length, 1).rows();
        for (int j = 0; j < columns.length; j++) {
            columns[j] = forward(columns[j], lower.length);
        }
        return new Matrix(columns).transpose();
    }

    private DoubleDouble[] forward(DoubleDouble[] right, int length) {
        DoubleDouble[] x = new DoubleDouble[length];
        for (int i = 0; i < length; i++) {
            x[i] = right[i].minus(DoubleDouble.dot(lower[i], x, i)).times(inversePivots[i]);
        }
        return x;
    }
}
