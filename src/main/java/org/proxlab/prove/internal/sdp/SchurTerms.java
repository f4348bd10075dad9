package org.proxlab.prove.internal.sdp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.proxlab.linear.internal.Parallel;

/**
 * Computes trace(F_i X F_j W) for all parts i ≤ j of a block. For each i it needs uᵀ X F_i W v only for the pairs of
 * vectors u, v that occur in later parts, and each of those is a sum over the few vectors of F_i.
 */
final class SchurTerms {
    /** About how many operations are worth handing to another thread. */
    private static final int WORK_IN_A_CHUNK = 200_000;

    private final Terms terms;
    private final int vectors;

    /** For each part, the vectors that it involves. */
    private final int[][] used;

    /** The pair of each term. Pairs are numbered from the last part, so that the parts from i on have the first pairCounts[i]. */
    private final int[] pairs;

    private final int[] pairCounts;
    private final int[] firsts;
    private final int[] seconds;

    SchurTerms(Terms terms, int vectors) {
        this.terms = terms;
        this.vectors = vectors;
        used = new int[terms.parts()][];
        pairCounts = new int[terms.parts()];
        pairs = new int[terms.left().length];
        firsts = new int[pairs.length];
        seconds = new int[pairs.length];
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int i = terms.parts() - 1; i >= 0; i--) {
            BitSet involved = new BitSet();
            for (int t = terms.starts()[i]; t < terms.starts()[i + 1]; t++) {
                int first = Math.min(terms.left()[t], terms.right()[t]);
                int second = Math.max(terms.left()[t], terms.right()[t]);
                Integer known = numbers.putIfAbsent(first * vectors + second, numbers.size());
                pairs[t] = known == null ? numbers.size() - 1 : known;
                firsts[pairs[t]] = first;
                seconds[pairs[t]] = second;
                involved.set(first);
                involved.set(second);
            }
            used[i] = involved.stream().toArray();
            pairCounts[i] = numbers.size();
        }
    }

    /** Adds the traces to the upper triangle, given X and W between the vectors. */
    void add(double[][] x, double[][] w, double[][] schur) {
        int count = DiagonalBlock.freeCount(terms.variables(), schur.length);
        Parallel.forEach(count, partsInAChunk(), (from, to) -> {
            double[][] half = new double[vectors][];
            double[] values = new double[pairs.length];
            for (int i = from; i < to; i++) {
                multiply(i, w, half);
                Arrays.fill(values, 0, pairCounts[i], 0);
                for (int a : used[i]) {
                    addToPairs(x[a], half[a], values, pairCounts[i]);
                }
                addTraces(values, i, count, schur[terms.variables()[i]]);
            }
        });
    }

    /** Makes the rows of the half that belong to the part's vectors those of F_i W / 2. */
    private void multiply(int i, double[][] w, double[][] half) {
        for (int a : used[i]) {
            half[a] = new double[vectors];
        }
        for (int t = terms.starts()[i]; t < terms.starts()[i + 1]; t++) {
            double factor = -terms.weights().high()[t] / 4;
            FastCholesky.subtract(half[terms.left()[t]], 0, factor, w[terms.right()[t]]);
            FastCholesky.subtract(half[terms.right()[t]], 0, factor, w[terms.left()[t]]);
        }
    }

    private void addToPairs(double[] x, double[] half, double[] values, int count) {
        for (int p = 0; p < count; p++) {
            values[p] += x[firsts[p]] * half[seconds[p]] + x[seconds[p]] * half[firsts[p]];
        }
    }

    private void addTraces(double[] values, int from, int to, double[] row) {
        double[] weights = terms.weights().high();
        int[] starts = terms.starts();
        for (int j = from; j < to; j++) {
            double sum = 0;
            for (int t = starts[j]; t < starts[j + 1]; t++) {
                sum += weights[t] * values[pairs[t]];
            }
            row[terms.variables()[j]] += sum;
        }
    }

    /** Does the same in 32 digits. */
    void add(Matrix x, Matrix w, Matrix schur) {
        int count = DiagonalBlock.freeCount(terms.variables(), schur.height());
        Matrix quarter = w.times(0.25);
        Parallel.forEach(count, partsInAChunk(), (from, to) -> {
            Row[] half = new Row[vectors];
            for (int i = from; i < to; i++) {
                multiply(i, quarter.rows, half);
                Row values = Row.zeros(pairCounts[i]);
                for (int a : used[i]) {
                    addToPairs(x.rows[a], half[a].normalised(), values);
                }
                addTraces(values.normalised(), i, count, schur.rows[terms.variables()[i]]);
            }
        });
    }

    private void multiply(int i, Row[] w, Row[] half) {
        for (int a : used[i]) {
            half[a] = Row.zeros(vectors);
        }
        for (int t = terms.starts()[i]; t < terms.starts()[i + 1]; t++) {
            half[terms.left()[t]].add(terms.weights().at(t), w[terms.right()[t]]);
            half[terms.right()[t]].add(terms.weights().at(t), w[terms.left()[t]]);
        }
    }

    private void addToPairs(Row x, Row half, Row values) {
        for (int p = 0; p < values.length(); p++) {
            values.addProduct(p, x, firsts[p], half, seconds[p]);
            values.addProduct(p, x, seconds[p], half, firsts[p]);
        }
    }

    private void addTraces(Row values, int from, int to, Row row) {
        for (int j = from; j < to; j++) {
            for (int t = terms.starts()[j]; t < terms.starts()[j + 1]; t++) {
                row.addProduct(terms.variables()[j], terms.weights(), t, values, pairs[t]);
            }
        }
    }

    private int partsInAChunk() {
        return 1 + WORK_IN_A_CHUNK / (1 + pairs.length);
    }
}
