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
        DoubleDouble[][] sum = Matrix.diagonal(vectors.height(), 0).rows();
        for (Part part : parts) {
            for (int k = 0; k < part.left.length; k++) {
                sum[part.left[k]][part.right[k]] =
                        sum[part.left[k]][part.right[k]].plus(part.weights[k].times(z[part.variable]));
            }
        }
        return vectors.transpose().congruence(new Matrix(sum).symmetricPart());
    }

    /** Adds ⟨F_j, X⟩ to each sums[j]. */
    void addProducts(Matrix x, DoubleDouble[] sums) {
        Matrix products = vectors.congruence(x);
        for (Part part : parts) {
            DoubleDouble sum = sums[part.variable];
            for (int k = 0; k < part.left.length; k++) {
                sum = sum.plus(part.weights[k].times(products.at(part.left[k], part.right[k])));
            }
            sums[part.variable] = sum;
        }
    }
}
