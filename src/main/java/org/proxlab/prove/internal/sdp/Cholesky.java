package org.proxlab.prove.internal.sdp;

import org.proxlab.internal.DoubleDouble;

/** Uᵀ U in {@link DoubleDouble} numbers. A row that depends on earlier ones is passed over, and its unknown is taken as 0. */
public final class Cholesky {
    private static final double DEPENDENT = 1e-29;

    private final Row[] upper;
    private final DoubleDouble[] inversePivots;
    private boolean definite = true;

    /** Factors the symmetric matrix, of which it reads the upper triangle. */
    public Cholesky(Matrix matrix) {
        int size = matrix.height();
        upper = new Row[size];
        inversePivots = new DoubleDouble[size];
        for (int i = 0; i < size; i++) {
            Row row = matrix.rows[i].copy();
            for (int k = 0; k < i; k++) {
                row.add(-upper[k].high()[i], -upper[k].low()[i], upper[k], i, size);
            }
            DoubleDouble pivot = row.normalised().at(i);
            boolean positive =
                    pivot.high() > DEPENDENT * Math.abs(matrix.at(i, i).high());
            definite &= positive;
            inversePivots[i] = positive ? DoubleDouble.ONE.over(pivot.sqrt()) : DoubleDouble.ZERO;
            upper[i] = Row.zeros(size);
            upper[i].add(inversePivots[i].high(), inversePivots[i].low(), row, i, size);
            upper[i].normalised();
        }
    }

    public boolean isPositiveDefinite() {
        return definite;
    }

    public DoubleDouble[] solve(DoubleDouble[] right) {
        return solve(Row.of(right)).entries();
    }

    Row solve(Row right) {
        int size = upper.length;
        Row rest = right.copy();
        for (int i = 0; i < size; i++) {
            DoubleDouble entry = rest.at(i).plus(0).times(inversePivots[i]);
            rest.add(-entry.high(), -entry.low(), upper[i], i + 1, size);
            rest.set(i, entry);
        }
        Row x = Row.zeros(size);
        for (int i = size - 1; i >= 0; i--) {
            x.set(i, rest.at(i).minus(upper[i].dot(x)).times(inversePivots[i]));
        }
        return x;
    }

    /** Solves for each row of the right side. */
    public Matrix solveRows(Matrix right) {
        Row[] solutions = new Row[right.height()];
        for (int i = 0; i < solutions.length; i++) {
            solutions[i] = solve(right.rows[i]);
        }
        return new Matrix(solutions);
    }

    /** Returns the inverse of Uᵀ. */
    Matrix inverseFactor() {
        Matrix inverse = Matrix.zeros(upper.length, upper.length);
        for (int i = 0; i < upper.length; i++) {
            Row row = Row.zeros(upper.length);
            row.high()[i] = 1;
            for (int k = 0; k < i; k++) {
                row.add(-upper[k].high()[i], -upper[k].low()[i], inverse.rows[k], 0, k + 1);
            }
            inverse.rows[i].add(inversePivots[i], row.normalised());
            inverse.rows[i].normalised();
        }
        return inverse;
    }
}
