package org.proxlab.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Equations Qx = levels with orthonormal rows and the same solutions as a given system. Pivoted Gram-Schmidt works on
 * the rows alone, where a library QR would build an n × n factor.
 */
record OrthonormalRows(double[][] rows, double[] levels) {
    static final OrthonormalRows NONE = new OrthonormalRows(new double[0][], new double[0]);

    /** A unit row with less than this outside the span of the others depends on them. */
    private static final double DEPENDENT = 1e-11;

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
        return ofUnitScale(rows, rhs);
    }

    /** Overwrites both arguments, whose rows have norm at most 1. */
    static OrthonormalRows ofUnitScale(double[][] rows, double[] rhs) {
        List<Integer> pending =
                new ArrayList<>(IntStream.range(0, rows.length).boxed().toList());
        List<Integer> kept = new ArrayList<>();
        while (!pending.isEmpty()) {
            int position = longest(rows, pending);
            if (Vectors.norm(rows[pending.get(position)]) <= DEPENDENT) {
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

    private static int longest(double[][] rows, List<Integer> candidates) {
        int best = 0;
        double bestSquare = -1;
        for (int position = 0; position < candidates.size(); position++) {
            double square = Vectors.squaredNorm(rows[candidates.get(position)]);
            // Near-ties go to the earlier row, so that a contradiction is blamed on the later one.
            if (square > bestSquare * 1.01) {
                best = position;
                bestSquare = square;
            }
        }
        return best;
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
