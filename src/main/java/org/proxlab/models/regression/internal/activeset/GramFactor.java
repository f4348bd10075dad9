package org.proxlab.models.regression.internal.activeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.linear.Matrices;
import org.proxlab.linear.Vectors;

/**
 * The Cholesky factor L of MᵀWM, for fixed row weights W and a list of columns that grows and shrinks. Either change
 * costs O(k²), where a library's factorisation would start again. The diagonal is raised a little, so that the factor
 * exists for dependent columns too; it then answers with a very long step along their null direction.
 */
final class GramFactor {
    private static final double DAMPING = 1e-13;

    /** A pivot within this many dampings of nothing marks a column as dependent on the earlier ones. */
    private static final double DEPENDENT = 1e3;

    /** A column's weighted entries and its row of L. Never changed, so copies of a factor may share it. */
    private record Entry(double[] weighted, double[] row, double diagonal) {}

    private final double[] weights;
    private final int[] weightedRows;
    private final double[] roots;
    private final List<Entry> entries;

    GramFactor(double[] weights) {
        this.weights = weights;
        this.weightedRows =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        this.roots = Arrays.stream(weightedRows)
                .mapToDouble(i -> Math.sqrt(weights[i]))
                .toArray();
        this.entries = new ArrayList<>();
    }

    GramFactor copy() {
        GramFactor copy = new GramFactor(weights);
        copy.entries.addAll(entries);
        return copy;
    }

    double[] weights() {
        return weights;
    }

    /**
     * Adds a last column, and returns whether it is independent of the others.
     *
     * @param typicalDiagonal sets the damping of a column that the weights leave empty
     */
    boolean append(double[] column, double typicalDiagonal) {
        double[] weighted = new double[roots.length];
        for (int i = 0; i < weighted.length; i++) {
            weighted[i] = roots[i] * column[weightedRows[i]];
        }
        double[][] earlier = new double[entries.size()][];
        for (int k = 0; k < earlier.length; k++) {
            earlier[k] = entries.get(k).weighted();
        }
        double[] row = new double[earlier.length];
        Matrices.multiply(earlier, weighted, row);
        substituteForwards(row);
        double square = Vectors.squaredNorm(weighted);
        double damping = DAMPING * (square + typicalDiagonal);
        double pivot = Math.max(0, square - Vectors.squaredNorm(row));
        entries.add(new Entry(weighted, row, Math.sqrt(pivot + damping)));
        return pivot > DEPENDENT * damping;
    }

    /** Removes a column. The later rows of L each lose an entry, which rotations fold into their other entries. */
    void remove(int position) {
        entries.remove(position);
        double[] cosines = new double[entries.size()];
        double[] sines = new double[entries.size()];
        for (int k = position; k < entries.size(); k++) {
            Entry old = entries.get(k);
            double[] row = Arrays.copyOf(old.row(), k);
            double spare = rotate(old.row(), position, cosines, sines, row);
            double diagonal = Math.sqrt(old.diagonal() * old.diagonal() + spare * spare);
            cosines[k] = old.diagonal() / diagonal;
            sines[k] = spare / diagonal;
            entries.set(k, new Entry(old.weighted(), row, diagonal));
        }
    }

    private static double rotate(double[] old, int position, double[] cosines, double[] sines, double[] row) {
        double spare = old[position];
        for (int j = position; j < row.length; j++) {
            row[j] = cosines[j] * old[j + 1] + sines[j] * spare;
            spare = cosines[j] * spare - sines[j] * old[j + 1];
        }
        return spare;
    }

    /** Returns the solution of LLᵀx = b. */
    double[] solve(double[] b) {
        double[] x = b.clone();
        substituteForwards(x);
        for (int k = x.length - 1; k >= 0; k--) {
            Entry entry = entries.get(k);
            x[k] /= entry.diagonal();
            Vectors.addScaled(-x[k], entry.row(), x);
        }
        return x;
    }

    private void substituteForwards(double[] x) {
        for (int k = 0; k < x.length; k++) {
            Entry entry = entries.get(k);
            x[k] = (x[k] - Vectors.dot(entry.row(), x)) / entry.diagonal();
        }
    }
}
