package org.proxlab.prove.internal.sdp;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A block of any size. */
final class DenseBlock implements SolverBlock {
    private static final double ROOM_ACCURACY = 1.004;
    private static final double LEAST_ROOM = 1e-30;

    private final Matrix vectors;
    private final Matrix transposed;
    private final Terms terms;
    private @Nullable SchurTerms schurTerms;

    DenseBlock(Block block) {
        vectors = block.vectors();
        transposed = vectors.transpose();
        terms = Terms.of(block.parts());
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
        terms.addWeights(z, sum);
        for (Row row : sum.rows) {
            row.normalised();
        }
        return transposed.times(sum.times(vectors)).symmetricPart();
    }

    @Override
    public void addProducts(Matrix x, Row sums) {
        terms.addProducts(vectors.congruence(x), sums);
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
        schurTerms().add(vectors.congruence(x).doubles(), vectors.congruence(w).doubles(), schur);
    }

    @Override
    public void addSchur(Matrix x, Matrix w, Matrix schur) {
        schurTerms().add(vectors.congruence(x), vectors.congruence(w), schur);
    }

    private SchurTerms schurTerms() {
        if (schurTerms == null) {
            schurTerms = new SchurTerms(terms, vectors.height());
        }
        return schurTerms;
    }
}
