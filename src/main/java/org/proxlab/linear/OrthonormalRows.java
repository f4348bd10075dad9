package org.proxlab.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Equations Qx = levels with orthonormal rows and the same solutions as a given system. Pivoted Gram-Schmidt works on
 * the rows alone, where a library QR would build an n × n factor.
 */
record OrthonormalRows(double[][] rows, double[] levels) {
    static final OrthonormalRows NONE = new OrthonormalRows(new double[0][], new double[0]);

    /** A unit row with less than this outside the span of the others depends on them. */
    private static final double DEPENDENT = 1e-11;

    /** With a larger weight, a column that holds only rounding errors could make its rows independent. */
    private static final double LARGEST_WEIGHT = 1e4;

    /** A dependent row may miss its right-hand side by this share of the solution's size. */
    private static final double CONSISTENT = 1e-9;

    /** Overwrites both arguments. Rows are scaled first, so that their units do not decide the rank. */
    static OrthonormalRows of(double[][] rows, double[] rhs) {
        for (int i = 0; i < rows.length; i++) {
            double largest = Vectors.maxNorm(rows[i]);
            if (largest > 0) {
                divide(rows, rhs, i, largest);
                divide(rows, rhs, i, Vectors.norm(rows[i]));
            }
        }
        return orthonormalise(rows, rhs, columnWeights(rows));
    }

    /** Rows that differ only in their small columns are independent, so those columns count for more in the rank. */
    private static double[] columnWeights(double[][] rows) {
        double[] sizes = new double[rows[0].length];
        for (double[] row : rows) {
            Arrays.setAll(sizes, j -> Math.max(sizes[j], Math.abs(row[j])));
        }
        double largest = Vectors.maxNorm(sizes);
        return Arrays.stream(sizes)
                .map(size -> size > 0 ? Math.min(LARGEST_WEIGHT, largest / size) : 1)
                .toArray();
    }

    /** Overwrites both arguments, whose rows have norm at most 1. */
    static OrthonormalRows ofUnitScale(double[][] rows, double[] rhs) {
        return orthonormalise(
                rows, rhs, DoubleStream.generate(() -> 1).limit(rows[0].length).toArray());
    }

    private static OrthonormalRows orthonormalise(double[][] rows, double[] rhs, double[] weights) {
        List<Integer> pending =
                new ArrayList<>(IntStream.range(0, rows.length).boxed().toList());
        List<Integer> kept = new ArrayList<>();
        while (!pending.isEmpty()) {
            int position = longest(rows, pending, weights);
            if (weightedSquare(rows[pending.get(position)], weights) <= DEPENDENT * DEPENDENT) {
                break;
            }
            int pivot = pending.remove(position);
            // A second pass restores the orthogonality that cancellation lost in the first.
            kept.forEach(earlier -> eliminate(rows, rhs, pivot, earlier));
            divide(rows, rhs, pivot, Vectors.norm(rows[pivot]));
            pending.forEach(later -> eliminate(rows, rhs, later, pivot));
            kept.add(pivot);
        }
        double[] levels = kept.stream().mapToDouble(i -> rhs[i]).toArray();
        for (int dependent : pending) {
            if (Math.abs(rhs[dependent]) > CONSISTENT * Vectors.norm(levels)) {
                throw new IllegalArgumentException("the constraints are inconsistent: no point satisfies constraint "
                        + (dependent + 1) + (rows.length > 1 ? " together with the others" : ""));
            }
        }
        return new OrthonormalRows(kept.stream().map(i -> rows[i]).toArray(double[][]::new), levels);
    }

    private static int longest(double[][] rows, List<Integer> candidates, double[] weights) {
        int best = 0;
        double bestSquare = -1;
        for (int position = 0; position < candidates.size(); position++) {
            double square = weightedSquare(rows[candidates.get(position)], weights);
            // Near-ties go to the earlier row, so that a contradiction is blamed on the later one.
            if (square > bestSquare * 1.01) {
                best = position;
                bestSquare = square;
            }
        }
        return best;
    }

    private static double weightedSquare(double[] row, double[] weights) {
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
            sum += row[j] * weights[j] * row[j] * weights[j];
        }
        return sum;
    }

    private static void eliminate(double[][] rows, double[] rhs, int target, int unitRow) {
        double overlap = Vectors.dot(rows[target], rows[unitRow]);
        Vectors.addScaled(-overlap, rows[unitRow], rows[target]);
        rhs[target] -= overlap * rhs[unitRow];
    }

    private static void divide(double[][] rows, double[] rhs, int i, double divisor) {
        for (int j = 0; j < rows[i].length; j++) {
            rows[i][j] /= divisor;
        }
        rhs[i] /= divisor;
    }
}
