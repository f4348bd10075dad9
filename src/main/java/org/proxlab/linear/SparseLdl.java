package org.proxlab.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The factors LDLᵀ of a sparse positive semidefinite matrix with a diagonal of ones and zeros. It always eliminates the
 * row with the fewest entries, which keeps L sparse, and leaves out the rows that depend on earlier ones.
 */
final class SparseLdl {
    /** A smaller pivot is the rounding that is left of a dependent row. */
    private static final double DEPENDENT = 1e-10;

    /** A sparse vector with rising indices. */
    record Row(int[] indices, double[] values) {
        static final Row EMPTY = new Row(new int[0], new double[0]);

        double get(int index) {
            int place = Arrays.binarySearch(indices, index);
            return place < 0 ? 0 : values[place];
        }

        /** Returns this plus factor · other, without the entry at {@code dropped}. */
        Row plus(double factor, Row other, int dropped) {
            int[] merged = new int[indices.length + other.indices.length];
            double[] sums = new double[merged.length];
            int count = 0;
            for (int p = 0, q = 0; p < indices.length || q < other.indices.length; ) {
                int mine = p < indices.length ? indices[p] : Integer.MAX_VALUE;
                int theirs = q < other.indices.length ? other.indices[q] : Integer.MAX_VALUE;
                merged[count] = Math.min(mine, theirs);
                sums[count] = (mine <= theirs ? values[p++] : 0) + (theirs <= mine ? factor * other.values[q++] : 0);
                count += merged[count] == dropped ? 0 : 1;
            }
            return new Row(Arrays.copyOf(merged, count), Arrays.copyOf(sums, count));
        }
    }

    private record Pivot(int index, double diagonal, Row column) {}

    private final List<Pivot> pivots = new ArrayList<>();
    private final boolean[] dependent;

    /** Factors the matrix with these rows, which it overwrites. */
    SparseLdl(Row[] rows) {
        dependent = new boolean[rows.length];
        boolean[] done = new boolean[rows.length];
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (int i = 0; i < rows.length; i++) {
            queue.add(key(rows, i));
        }
        while (!queue.isEmpty()) {
            long key = queue.remove();
            int index = (int) key;
            if (!done[index] && key == key(rows, index)) {
                done[index] = true;
                for (int neighbour : eliminate(rows, index)) {
                    queue.add(key(rows, neighbour));
                }
            }
        }
    }

    /** Orders rows by their number of entries, and then by index. */
    private static long key(Row[] rows, int index) {
        return (long) rows[index].indices().length << Integer.SIZE | index;
    }

    /** Returns the rows that have changed. */
    private int[] eliminate(Row[] rows, int index) {
        double diagonal = rows[index].get(index);
        Row rest = rows[index].plus(0, Row.EMPTY, index);
        rows[index] = Row.EMPTY;
        dependent[index] = diagonal <= DEPENDENT;
        double[] factors = Vectors.scaled(dependent[index] ? 0 : 1 / diagonal, rest.values());
        for (int k = 0; k < factors.length; k++) {
            int other = rest.indices()[k];
            rows[other] = rows[other].plus(-factors[k], dependent[index] ? Row.EMPTY : rest, index);
        }
        if (!dependent[index]) {
            pivots.add(new Pivot(index, diagonal, new Row(rest.indices(), factors)));
        }
        return rest.indices();
    }

    int rank() {
        return pivots.size();
    }

    /** Replaces a right-hand side by the solution of the independent rows, which is 0 at the others. */
    void solve(double[] y) {
        for (int p = 0; p < pivots.size(); p++) {
            Pivot pivot = pivots.get(p);
            Row column = pivot.column();
            for (int k = 0; k < column.indices().length; k++) {
                y[column.indices()[k]] -= column.values()[k] * y[pivot.index()];
            }
        }
        for (int i = 0; i < y.length; i++) {
            y[i] = dependent[i] ? 0 : y[i];
        }
        for (int p = pivots.size() - 1; p >= 0; p--) {
            Pivot pivot = pivots.get(p);
            Row column = pivot.column();
            double sum = y[pivot.index()] / pivot.diagonal();
            for (int k = 0; k < column.indices().length; k++) {
                sum -= column.values()[k] * y[column.indices()[k]];
            }
            y[pivot.index()] = sum;
        }
    }
}
