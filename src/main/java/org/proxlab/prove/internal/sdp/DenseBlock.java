package org.proxlab.prove.internal.sdp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.proxlab.linear.internal.Parallel;

/** A block of any size, whose terms lie in flat arrays. Those of part i run from starts[i] to starts[i + 1] - 1. */
final class DenseBlock implements SolverBlock {
    private static final double ROOM_ACCURACY = 1.004;
    private static final double LEAST_ROOM = 1e-30;

    /** About how many operations are worth handing to another thread. */
    private static final int WORK_IN_A_CHUNK = 1_000_000;

    private final Matrix vectors;
    private final Matrix transposed;
    private final int[] variables;
    private final int[] starts;
    private final int[] left;
    private final int[] right;
    private final Row weights;

    /** For each part, the few vectors that it involves. */
    private final int[][] used;

    DenseBlock(Block block) {
        vectors = block.vectors();
        transposed = vectors.transpose();
        List<Block.Part> parts = block.parts();
        variables = new int[parts.size()];
        starts = new int[parts.size() + 1];
        for (int i = 0; i < variables.length; i++) {
            variables[i] = parts.get(i).variable();
            starts[i + 1] = starts[i] + parts.get(i).weights().length;
        }
        left = new int[starts[variables.length]];
        right = new int[left.length];
        weights = Row.zeros(left.length);
        used = new int[variables.length][];
        for (int i = 0; i < variables.length; i++) {
            BitSet involved = new BitSet();
            for (int t = starts[i]; t < starts[i + 1]; t++) {
                left[t] = parts.get(i).left()[t - starts[i]];
                right[t] = parts.get(i).right()[t - starts[i]];
                weights.set(t, parts.get(i).weights()[t - starts[i]]);
                involved.set(left[t]);
                involved.set(right[t]);
            }
            used[i] = involved.stream().toArray();
        }
    }

    @Override
    public int order() {
        return vectors.width();
    }

    @Override
    public Matrix identity() {
        return Matrix.diagonal(order(), 1);
    }

    @Override
    public Matrix at(Row z) {
        Matrix sum = Matrix.zeros(vectors.height(), vectors.height());
        for (int i = 0; i < variables.length; i++) {
            for (int t = starts[i]; t < starts[i + 1]; t++) {
                sum.rows[left[t]].addProduct(right[t], weights, t, z, variables[i]);
            }
        }
        for (Row row : sum.rows) {
            row.normalised();
        }
        return transposed.times(sum.times(vectors)).symmetricPart();
    }

    @Override
    public void addProducts(Matrix x, Row sums) {
        Matrix products = vectors.congruence(x);
        for (int i = 0; i < variables.length; i++) {
            for (int t = starts[i]; t < starts[i + 1]; t++) {
                sums.addProduct(variables[i], weights, t, products.rows[left[t]], right[t]);
            }
        }
    }

    @Override
    public Optional<Matrix> inverseFactor(Matrix matrix) {
        Cholesky cholesky = new Cholesky(matrix);
        return cholesky.isPositiveDefinite() ? Optional.of(cholesky.inverseFactor()) : Optional.empty();
    }

    @Override
    public Matrix inverse(Matrix inverseFactor) {
        return inverseFactor.transpose().times(inverseFactor);
    }

    @Override
    public Matrix symmetricProduct(Matrix a, Matrix b, Matrix c) {
        return b.largestEntry() == 0 ? b : a.times(b).times(c).symmetricPart();
    }

    /** Bisects on whether I + step S has a factor, which is cheaper than the least eigenvalue of S. */
    @Override
    public double room(Matrix inverseFactor, Matrix change, double limit) {
        Matrix scaled = inverseFactor.congruence(change);
        double shorter = limit;
        double longer = limit;
        while (!staysDefinite(scaled, shorter)) {
            longer = shorter;
            shorter /= 2;
            if (!(shorter > LEAST_ROOM)) {
                return 0;
            }
        }
        while (longer > ROOM_ACCURACY * shorter) {
            double middle = (shorter + longer) / 2;
            if (staysDefinite(scaled, middle)) {
                shorter = middle;
            } else {
                longer = middle;
            }
        }
        return shorter;
    }

    private static boolean staysDefinite(Matrix change, double step) {
        double[][] sum = change.doubles();
        for (int i = 0; i < sum.length; i++) {
            sum[i][i] += 1 / step;
        }
        return new FastCholesky(sum).isPositiveDefinite();
    }

    @Override
    public void addSchur(Matrix x, Matrix w, double[][] schur) {
        double[][] xs = vectors.congruence(x).doubles();
        double[][] ws = vectors.congruence(w).doubles();
        int count = DiagonalBlock.freeCount(variables, schur.length);
        Parallel.forEach(count, partsInAChunk(), (from, to) -> {
            double[][] half = new double[xs.length][xs.length];
            double[][] u = new double[xs.length][xs.length];
            for (int i = from; i < to; i++) {
                multiply(xs, i, ws, half, u);
                addTraces(u, i, count, schur[variables[i]]);
            }
        });
    }

    /** Makes u equal to 2 X F_i W between the vectors. */
    private void multiply(double[][] x, int i, double[][] w, double[][] half, double[][] u) {
        for (int a : used[i]) {
            Arrays.fill(half[a], 0);
        }
        for (int t = starts[i]; t < starts[i + 1]; t++) {
            FastCholesky.subtract(half[left[t]], 0, weights.high()[t], w[right[t]]);
            FastCholesky.subtract(half[right[t]], 0, weights.high()[t], w[left[t]]);
        }
        for (int b = 0; b < u.length; b++) {
            Arrays.fill(u[b], 0);
            for (int a : used[i]) {
                FastCholesky.subtract(u[b], 0, x[b][a], half[a]);
            }
        }
    }

    private void addTraces(double[][] u, int from, int to, double[] row) {
        double[] factors = weights.high();
        for (int j = from; j < to; j++) {
            double sum = 0;
            for (int t = starts[j]; t < starts[j + 1]; t++) {
                sum += factors[t] * (u[left[t]][right[t]] + u[right[t]][left[t]]);
            }
            row[variables[j]] += sum / 4;
        }
    }

    @Override
    public void addSchur(Matrix x, Matrix w, Matrix schur) {
        Matrix xs = vectors.congruence(x).times(0.25);
        Matrix ws = vectors.congruence(w);
        int count = DiagonalBlock.freeCount(variables, schur.height());
        Parallel.forEach(count, partsInAChunk(), (from, to) -> {
            Matrix half = Matrix.zeros(xs.height(), xs.height());
            Matrix u = Matrix.zeros(xs.height(), xs.height());
            for (int i = from; i < to; i++) {
                multiply(xs.rows, i, ws.rows, half.rows, u.rows);
                addTraces(u.rows, i, count, schur.rows[variables[i]]);
            }
        });
    }

    private void multiply(Row[] x, int i, Row[] w, Row[] half, Row[] u) {
        for (int a : used[i]) {
            half[a].clear();
        }
        for (int t = starts[i]; t < starts[i + 1]; t++) {
            half[left[t]].add(weights.at(t), w[right[t]]);
            half[right[t]].add(weights.at(t), w[left[t]]);
        }
        for (int a : used[i]) {
            half[a].normalised();
        }
        for (int b = 0; b < u.length; b++) {
            u[b].clear();
            for (int a : used[i]) {
                u[b].add(x[b].high()[a], x[b].low()[a], half[a], 0, u.length);
            }
        }
    }

    private void addTraces(Row[] u, int from, int to, Row row) {
        for (int j = from; j < to; j++) {
            for (int t = starts[j]; t < starts[j + 1]; t++) {
                row.addProduct(variables[j], weights, t, u[left[t]], right[t]);
                row.addProduct(variables[j], weights, t, u[right[t]], left[t]);
            }
        }
    }

    private int partsInAChunk() {
        return 1 + WORK_IN_A_CHUNK / (1 + vectors.height() * vectors.height() + left.length);
    }
}
