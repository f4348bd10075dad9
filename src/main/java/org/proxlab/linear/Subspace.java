package org.proxlab.linear;

import java.util.Arrays;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * A linear or affine subspace V of R^n (Remark 3.1). No n × n projector is formed: with r independent constraints a
 * projection costs O(rn). Immutable, and safe to share between threads.
 */
public interface Subspace {
    /** Returns n, the length of its points. */
    int ambientDimension();

    /** Returns the number of independent directions within V. */
    int dimension();

    /** Writes the point of V nearest to {@code x} to {@code out}, which may be {@code x}. */
    void project(double[] x, double[] out);

    /** Returns the point of V nearest to {@code x} as a new vector. */
    default double[] project(double[] x) {
        double[] out = new double[x.length];
        project(x, out);
        return out;
    }

    /**
     * Writes the part of a direction that is parallel to V to {@code out}, which may be {@code direction}. Where V
     * passes through 0 this is {@link #project}.
     */
    void projectDirection(double[] direction, double[] out);

    /** Returns the part of a direction that is parallel to V as a new vector. */
    default double[] projectDirection(double[] direction) {
        double[] out = new double[direction.length];
        projectDirection(direction, out);
        return out;
    }

    /** Returns the point of V nearest to 0. */
    default double[] origin() {
        return project(new double[ambientDimension()]);
    }

    /** Returns orthonormal directions that span V, one a row. This takes O(n²) memory: it is for small n. */
    default double[][] basis() {
        double[][] spanning = new double[ambientDimension()][ambientDimension()];
        for (int i = 0; i < spanning.length; i++) {
            spanning[i][i] = 1;
            projectDirection(spanning[i], spanning[i]);
        }
        return OrthonormalRows.ofUnitScale(spanning, new double[spanning.length])
                .rows();
    }

    /** Returns all of R^n. */
    static Subspace whole(int n) {
        return new SolutionSet(
                Require.positive("the dimension", n), new double[0][], new double[0], OrthonormalRows.NONE);
    }

    /** Returns {x : Rx = 0}. Rows may repeat, vanish or depend on each other. */
    static Subspace kernel(double[][] rows) {
        return affine(rows, new double[rows.length]);
    }

    /** Returns {x : Rx = 0}. */
    static Subspace kernel(RealMatrix matrix) {
        return kernel(matrix.getData());
    }

    /**
     * Returns {x : Rx = rhs}. Rows may repeat, vanish or depend on each other.
     *
     * @throws IllegalArgumentException if no x satisfies all the rows
     */
    static Subspace affine(double[][] rows, double[] rhs) {
        double[][] copy = Require.matrixCopy("constraints", rows);
        Require.finite("rhs", Require.length("rhs", rhs, rows.length));
        return new SolutionSet(
                copy[0].length,
                copy,
                rhs.clone(),
                OrthonormalRows.of(Require.matrixCopy("constraints", rows), rhs.clone()));
    }

    /** Returns {x : Rx = rhs}. */
    static Subspace affine(RealMatrix matrix, RealVector rhs) {
        return affine(matrix.getData(), rhs.toArray());
    }

    /**
     * Returns {x in R^n : Rx = rhs}, where R has {@code values[k]} at {@code (rowIndices[k], columnIndices[k])} and
     * repeated positions add up. Rows may repeat, vanish or depend on each other. Time and memory follow the sparse factor
     * of RRᵀ, which is dense in the rows that share an unknown.
     *
     * @throws IllegalArgumentException if no x satisfies all the rows, or if one is within about 1e-5 of depending on
     *     the others without doing so
     */
    static Subspace sparse(int n, int[] rowIndices, int[] columnIndices, double[] values, double[] rhs) {
        return new SparseSolutionSet(n, rowIndices, columnIndices, values, rhs);
    }

    /** Returns the points of R^n whose entries sum to {@code total}. */
    static Subspace sumTo(int n, double total) {
        double[] ones = new double[Require.positive("the dimension", n)];
        Arrays.fill(ones, 1);
        return affine(new double[][] {ones}, new double[] {total});
    }

    /** Returns the points (x, ..., x): {@code copies} equal blocks, each of which lies in {@code block}. */
    static Subspace consensus(int copies, Subspace block) {
        return new Consensus(Require.positive("copies", copies), block);
    }
}
