package org.proxlab.linear;

import java.util.function.BiConsumer;
import org.hipparchus.linear.RealMatrix;

/** A linear map A from R^columns to R^rows. Immutable, and safe to share between threads. */
public interface LinearMap {
    /** Returns the length of Ax. */
    int rows();

    /** Returns the length of x. */
    int columns();

    /** Writes Ax to {@code out}, which must not be {@code x}. */
    void apply(double[] x, double[] out);

    /** Returns Ax as a new vector. */
    default double[] apply(double[] x) {
        double[] out = new double[rows()];
        apply(x, out);
        return out;
    }

    /** Writes Aᵀy to {@code out}, which must not be {@code y}. */
    void applyAdjoint(double[] y, double[] out);

    /** Returns Aᵀy as a new vector. */
    default double[] applyAdjoint(double[] y) {
        double[] out = new double[columns()];
        applyAdjoint(y, out);
        return out;
    }

    /**
     * Returns a number that is never below the spectral norm. The maps made here exceed the norm by less than one part
     * in a million, except where their factory says otherwise.
     */
    double normBound();

    /** Returns Aᵀ, which shares this map's storage. */
    default LinearMap adjoint() {
        return new MatrixFreeMap(
                /* rows= */ columns(), /* columns= */ rows(), this::applyAdjoint, this::apply, this::normBound);
    }

    /** Returns the identity on R^n. Two of one size are equal. */
    static LinearMap identity(int n) {
        return new IdentityMap(Require.positive("the dimension", n));
    }

    /** Returns the map from n entries to their n - 1 differences x[i + 1] - x[i]. */
    static LinearMap differences(int n) {
        return new DifferenceMap(n);
    }

    /**
     * Returns the differences between neighbours on a grid, such as an image of {@code (height, width)} that is stored
     * row by row. Those along the first axis come first, and each axis keeps the order of the points.
     */
    static LinearMap gridDifferences(int... shape) {
        return new DifferenceMap(shape.clone());
    }

    /**
     * Returns the map with one row x[to[k]] - x[from[k]] for each edge k. Its norm bound comes from the degrees, and is
     * at most √2 times the norm if no edge is a loop.
     */
    static LinearMap graphDifferences(int nodes, int[] from, int[] to) {
        return new GraphDifferenceMap(nodes, from, to);
    }

    /** Returns the map that multiplies each entry by its own factor. */
    static LinearMap diagonal(double... entries) {
        return new DiagonalMap(entries);
    }

    /** Returns factor · A, whose norm bound is as tight as that of A. */
    static LinearMap scaled(double factor, LinearMap map) {
        return new ScaledMap(factor, map);
    }

    /** Returns x ↦ outer(inner(x)). Its norm bound is the product of theirs, and may be loose. */
    static LinearMap compose(LinearMap outer, LinearMap inner) {
        return new ComposedMap(outer, inner);
    }

    /** Returns x ↦ (A₁x, A₂x, ...). Its squared norm bound is the sum of theirs, and may be loose. */
    static LinearMap stack(LinearMap... maps) {
        return new StackedMap(maps.clone());
    }

    /** Returns the map of a copy of these rows. */
    static LinearMap dense(double[][] rows) {
        return new DenseMap(Require.matrixCopy("matrix", rows));
    }

    /** Returns the map of a copy of this matrix. */
    static LinearMap dense(RealMatrix matrix) {
        return dense(matrix.getData());
    }

    /**
     * Returns the map with {@code values[k]} at {@code (rowIndices[k], columnIndices[k])}; repeated positions add up.
     * When both sides exceed 2,000 its norm bound comes from row and column sums, and may be loose.
     */
    static LinearMap sparse(int rows, int columns, int[] rowIndices, int[] columnIndices, double[] values) {
        return new SparseMap(rows, columns, rowIndices, columnIndices, values);
    }

    /**
     * Returns the map given by two routines, each of which writes its second argument. The caller supplies the norm
     * bound, because no small number of products can certify one.
     */
    static LinearMap matrixFree(
            int rows,
            int columns,
            BiConsumer<double[], double[]> apply,
            BiConsumer<double[], double[]> applyAdjoint,
            double normBound) {
        Require.nonNegative("the norm bound", normBound);
        return new MatrixFreeMap(
                Require.positive("rows", rows),
                Require.positive("columns", columns),
                apply,
                applyAdjoint,
                () -> normBound);
    }
}
