package org.proxlab.prove.internal.sdp;

import org.proxlab.internal.DoubleDouble;
import org.proxlab.linear.internal.Parallel;

/** Uᵀ U in {@link DoubleDouble} numbers. A row that depends on earlier ones is passed over, and its unknown is taken as 0. */
public final class Cholesky {
    private static final double DEPENDENT = 1e-29;

    /** So many rows are brought up to date together, as in {@link FastCholesky}. */
    private static final int CHUNK = 4;

    private static final int PANEL = 8 * CHUNK;

    private final Row[] upper;
    private final DoubleDouble[] inversePivots;
    private boolean definite = true;

    /** Factors the symmetric matrix, of which it reads the upper triangle. */
    public Cholesky(Matrix matrix) {
        int size = matrix.height();
        upper = new Row[size];
        inversePivots = new DoubleDouble[size];
        for (int start = 0; start < size; start += PANEL) {
            int first = start;
            int count = Math.min(PANEL, size - first);
            Parallel.forEach(count, first < 4 * PANEL ? PANEL : CHUNK, (from, to) -> {
                for (int i = first + from; i < first + to; i++) {
                    upper[i] = matrix.rows[i].copy();
                }
                update(first + from, first + to, 0, first);
            });
            for (int i = first; i < first + count; i++) {
                update(i, i + 1, first, i);
                finish(i, matrix.at(i, i).high());
            }
        }
    }

    /** Takes the share of some finished rows out of some later rows. */
    private void update(int from, int to, int finishedFrom, int finishedTo) {
        for (int k = finishedFrom; k < finishedTo; k++) {
            for (int i = from; i < to; i++) {
                upper[i].add(-upper[k].high()[i], -upper[k].low()[i], upper[k], i, upper.length);
            }
        }
    }

    private void finish(int i, double diagonal) {
        Row row = upper[i].normalised();
        boolean positive = row.high()[i] > DEPENDENT * Math.abs(diagonal);
        definite &= positive;
        inversePivots[i] = positive ? DoubleDouble.ONE.over(row.at(i).sqrt()) : DoubleDouble.ZERO;
        upper[i] = Row.zeros(upper.length);
        upper[i].add(inversePivots[i].high(), inversePivots[i].low(), row, i, upper.length);
        upper[i].normalised();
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
