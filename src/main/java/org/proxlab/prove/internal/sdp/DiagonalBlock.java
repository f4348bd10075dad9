package org.proxlab.prove.internal.sdp;

import java.util.List;
import java.util.Optional;
import org.proxlab.internal.DoubleDouble;

/** All the blocks of size 1 together. A matrix is held as one row, its diagonal. */
final class DiagonalBlock implements SolverBlock {
    private final int[][] variables;
    private final Row[] weights;

    DiagonalBlock(List<Block> blocks) {
        variables = new int[blocks.size()][];
        weights = new Row[blocks.size()];
        for (int k = 0; k < variables.length; k++) {
            Matrix vectors = blocks.get(k).vectors();
            List<Block.Part> parts = blocks.get(k).parts();
            variables[k] = new int[parts.size()];
            weights[k] = Row.zeros(parts.size());
            for (int i = 0; i < parts.size(); i++) {
                Block.Part part = parts.get(i);
                DoubleDouble sum = DoubleDouble.ZERO;
                for (int t = 0; t < part.weights().length; t++) {
                    sum = sum.plus(part.weights()[t]
                            .times(vectors.at(part.left()[t], 0))
                            .times(vectors.at(part.right()[t], 0)));
                }
                variables[k][i] = part.variable();
                weights[k].set(i, sum);
            }
        }
    }

    @Override
    public int order() {
        return variables.length;
    }

    @Override
    public Matrix identity() {
        return Matrix.of(1, order(), (i, k) -> DoubleDouble.ONE);
    }

    @Override
    public Matrix at(Row z) {
        Row sums = Row.zeros(order());
        for (int k = 0; k < order(); k++) {
            for (int i = 0; i < variables[k].length; i++) {
                sums.addProduct(k, weights[k], i, z, variables[k][i]);
            }
        }
        return new Matrix(sums.normalised());
    }

    @Override
    public void addProducts(Matrix x, Row sums) {
        for (int k = 0; k < order(); k++) {
            for (int i = 0; i < variables[k].length; i++) {
                sums.addProduct(variables[k][i], weights[k], i, x.rows[0], k);
            }
        }
    }

    /** The whole matrix serves as its factor. */
    @Override
    public Optional<Matrix> inverseFactor(Matrix matrix) {
        for (double entry : matrix.rows[0].high()) {
            if (!(entry > 0)) {
                return Optional.empty();
            }
        }
        return Optional.of(Matrix.of(1, order(), (i, k) -> DoubleDouble.ONE.over(matrix.at(0, k))));
    }

    @Override
    public Matrix inverse(Matrix inverseFactor) {
        return inverseFactor;
    }

    @Override
    public Matrix symmetricProduct(Matrix a, Matrix b, Matrix c) {
        return new Matrix(a.rows[0].times(b.rows[0]).times(c.rows[0]));
    }

    @Override
    public double room(Matrix inverseFactor, Matrix change, double limit) {
        double fall = 1 / limit;
        for (int k = 0; k < order(); k++) {
            fall = Math.max(
                    fall, -inverseFactor.rows[0].high()[k] * change.rows[0].high()[k]);
        }
        return 1 / fall;
    }

    @Override
    public void addSchur(Matrix x, Matrix w, double[][] schur) {
        for (int k = 0; k < order(); k++) {
            int[] used = variables[k];
            double[] factors = weights[k].high();
            double ratio = x.rows[0].high()[k] * w.rows[0].high()[k];
            int count = freeCount(used, schur.length);
            for (int i = 0; i < count; i++) {
                double[] row = schur[used[i]];
                for (int j = i; j < count; j++) {
                    row[used[j]] += ratio * factors[i] * factors[j];
                }
            }
        }
    }

    @Override
    public void addSchur(Matrix x, Matrix w, Matrix schur) {
        for (int k = 0; k < order(); k++) {
            int[] used = variables[k];
            Row scaled = Row.zeros(used.length);
            scaled.add(x.at(0, k).times(w.at(0, k)), weights[k]);
            int count = freeCount(used, schur.height());
            for (int i = 0; i < count; i++) {
                for (int j = i; j < count; j++) {
                    schur.rows[used[i]].addProduct(used[j], scaled, i, weights[k], j);
                }
            }
        }
    }

    /** Returns how many of these variables are not the constant, which comes last. */
    static int freeCount(int[] used, int constant) {
        return used.length > 0 && used[used.length - 1] == constant ? used.length - 1 : used.length;
    }
}
