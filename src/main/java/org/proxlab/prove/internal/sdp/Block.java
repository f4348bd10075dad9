package org.proxlab.prove.internal.sdp;

import java.util.List;
import org.proxlab.internal.DoubleDouble;

/**
 * One diagonal block of the matrix F(z) = Σ z_j F_j. Each F_j is a short sum of symmetrised outer products of a few
 * vectors that all of them share, so it is sparse in terms of those vectors even where its own entries are not.
 *
 * @param vectors the shared vectors, one a row
 * @param parts each F_j that is not zero, in the order of j
 */
public record Block(Matrix vectors, List<Part> parts) {
    /** F_j = Σ weights[k] (u vᵀ + v uᵀ) / 2, where u is the vector left[k] and v the vector right[k]. */
    public record Part(int variable, int[] left, int[] right, DoubleDouble[] weights) {}

    public int size() {
        return vectors.width();
    }

    /** Returns Σ z_j F_j. */
    public Matrix at(DoubleDouble[] z) {
        return new DenseBlock(this).at(Row.of(z));
    }
}
