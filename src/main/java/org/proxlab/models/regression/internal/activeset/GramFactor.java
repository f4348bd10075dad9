package org.proxlab.models.regression.internal.activeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proxlab.linear.Matrices;
import org.proxlab.linear.Vectors;

/**
 * The Cholesky factor L of MᵀWM, for fixed row weights W and a list of columns that grows and shrinks. Either change
 * costs O(k²), where a library's factorisation would start again. The diagonal is raised a little, so that the factor
 * exists for dependent columns too; it then answers with a very long step along their null direction.
 *
 * <p>L is held by column and changed in place, so that all but the backward substitution are loops that the JIT vectorises.
 */
final class GramFactor {
    private static final double DAMPING = 1e-13;

    /** A pivot within this many dampings of nothing marks a column as dependent on the earlier ones. */
    private static final double DEPENDENT = 1e3;

    /** The columns of L grow by this many entries at a time, or by a half. */
    private static final int LEAST_GROWTH = 32;

    private final double[] weights;

    /** The rows whose weight is not 0, if they are few enough to be worth gathering, and otherwise none. */
    private final int @Nullable [] gatheredRows;

    private final double[] gatheredWeights;

    /** Room for a column times the weights. */
    private final double[] weighted;

    private final List<double[]> columns = new ArrayList<>();
    private final List<double[]> factor = new ArrayList<>();
    private int capacity;

    GramFactor(double[] weights) {
        int[] rows =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        this.weights = weights;
        this.gatheredRows = 4 * rows.length < 3 * weights.length ? rows : null;
        this.gatheredWeights = gather(weights);
        this.weighted = new double[gatheredWeights.length];
    }

    GramFactor copy() {
        GramFactor copy = new GramFactor(weights);
        copy.columns.addAll(columns);
        factor.forEach(column -> copy.factor.add(column.clone()));
        copy.capacity = capacity;
        return copy;
    }

    double[] weights() {
        return weights;
    }

    /**
     * Adds a last column, which it may keep, and returns whether it is independent of the others.
     *
     * @param typicalDiagonal sets the damping of a column that the weights leave empty
     */
    boolean append(double[] given, double typicalDiagonal) {
        double[] column = gather(given);
        for (int i = 0; i < weighted.length; i++) {
            weighted[i] = gatheredWeights[i] * column[i];
        }
        int size = factor.size();
        double[] row = new double[size];
        Matrices.multiply(columns.toArray(new double[size][]), weighted, row);
        substituteForwards(row);
        double square = Vectors.dot(column, weighted);
        double damping = DAMPING * (square + typicalDiagonal);
        double pivot = Math.max(0, square - Vectors.squaredNorm(row));
        appendRow(row, Math.sqrt(pivot + damping));
        columns.add(column);
        return pivot > DEPENDENT * damping;
    }

    private double[] gather(double[] all) {
        if (gatheredRows == null) {
            return all;
        }
        double[] some = new double[gatheredRows.length];
        for (int i = 0; i < some.length; i++) {
            some[i] = all[gatheredRows[i]];
        }
        return some;
    }

    private void appendRow(double[] row, double diagonal) {
        if (row.length == capacity) {
            capacity += Math.max(LEAST_GROWTH, capacity / 2);
            factor.replaceAll(column -> Arrays.copyOf(column, capacity));
        }
        for (int k = 0; k < row.length; k++) {
            factor.get(k)[row.length] = row[k];
        }
        factor.add(new double[capacity]);
        factor.get(row.length)[row.length] = diagonal;
    }

    /** Removes a column, with its row and column of L. Rotations fold the rest of that column into the later ones. */
    void remove(int position) {
        int size = factor.size() - 1;
        for (double[] column : factor) {
            System.arraycopy(column, position + 1, column, position, size - position);
        }
        columns.remove(position);
        double[] spare = factor.remove(position);
        for (int k = position; k < size; k++) {
            double[] column = factor.get(k);
            double diagonal = Math.sqrt(column[k] * column[k] + spare[k] * spare[k]);
            rotate(column[k] / diagonal, spare[k] / diagonal, column, spare, k, size);
        }
    }

    private static void rotate(double cosine, double sine, double[] a, double[] b, int from, int to) {
        for (int i = from; i < to; i++) {
            double first = a[i];
            a[i] = cosine * first + sine * b[i];
            b[i] = cosine * b[i] - sine * first;
        }
    }

    /** Returns the solution of LLᵀx = b. */
    double[] solve(double[] b) {
        double[] x = b.clone();
        substituteForwards(x);
        for (int k = x.length - 1; k >= 0; k--) {
            double[] column = factor.get(k);
            x[k] = (x[k] - dotFrom(k + 1, column, x)) / column[k];
        }
        return x;
    }

    /** Takes four columns a pass, since each pass is short and has to load and store x. */
    private void substituteForwards(double[] x) {
        for (int first = 0; first < x.length; first += 4) {
            int end = Math.min(first + 4, x.length);
            for (int k = first; k < end; k++) {
                double[] column = factor.get(k);
                x[k] /= column[k];
                for (int i = k + 1; i < end; i++) {
                    x[i] -= x[k] * column[i];
                }
            }
            if (end < x.length) {
                subtractFourColumns(first, x);
            }
        }
    }

    private void subtractFourColumns(int first, double[] x) {
        double[] c0 = factor.get(first);
        double[] c1 = factor.get(first + 1);
        double[] c2 = factor.get(first + 2);
        double[] c3 = factor.get(first + 3);
        double x0 = x[first];
        double x1 = x[first + 1];
        double x2 = x[first + 2];
        double x3 = x[first + 3];
        for (int i = first + 4; i < x.length; i++) {
            x[i] = x[i] - x0 * c0[i] - x1 * c1[i] - x2 * c2[i] - x3 * c3[i];
        }
    }

    /** Adds four products at a time, since each addition to the sum waits for the last. */
    private static double dotFrom(int from, double[] column, double[] x) {
        double sum = 0;
        int i = from;
        for (; i < x.length - 3; i += 4) {
            sum += (column[i] * x[i] + column[i + 1] * x[i + 1])
                    + (column[i + 2] * x[i + 2] + column[i + 3] * x[i + 3]);
        }
        for (; i < x.length; i++) {
            sum += column[i] * x[i];
        }
        return sum;
    }
}
