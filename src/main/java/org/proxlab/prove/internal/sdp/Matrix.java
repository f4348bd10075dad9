package org.proxlab.prove.internal.sdp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.internal.DoubleDouble;

/** A dense matrix of {@link DoubleDouble} numbers. No operation changes its operands. */
public record Matrix(DoubleDouble[][] rows) {
    /** A matrix's entries, by row and column. */
    public interface Entries {
        DoubleDouble at(int row, int column);
    }

    public static Matrix of(int height, int width, Entries entries) {
        DoubleDouble[][] rows = new DoubleDouble[height][width];
        for (int i = 0; i < height; i++) {
            for (int j = 0; j < width; j++) {
                rows[i][j] = entries.at(i, j);
            }
        }
        return new Matrix(rows);
    }

    /** Returns the symmetric matrix with these entries on and below its diagonal. */
    public static Matrix symmetric(int size, Entries entries) {
        DoubleDouble[][] rows = new DoubleDouble[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                rows[i][j] = entries.at(i, j);
                rows[j][i] = rows[i][j];
            }
        }
        return new Matrix(rows);
    }

    public static Matrix diagonal(int size, double value) {
        return symmetric(size, (i, j) -> i == j ? DoubleDouble.of(value) : DoubleDouble.ZERO);
    }

    public int height() {
        return rows.length;
    }

    public int width() {
        return rows.length == 0 ? 0 : rows[0].length;
    }

    public DoubleDouble at(int row, int column) {
        return rows[row][column];
    }

    public Matrix transpose() {
        return of(width(), height(), (i, j) -> rows[j][i]);
    }

    /** Returns this + factor other. */
    public Matrix plus(double factor, Matrix other) {
        return of(height(), width(), (i, j) -> rows[i][j].plus(other.rows[i][j].times(factor)));
    }

    public Matrix times(double factor) {
        return of(height(), width(), (i, j) -> rows[i][j].times(factor));
    }

    public Matrix times(Matrix other) {
        return timesTransposed(other.transpose());
    }

    /** Returns this otherᵀ, which for a symmetric other is the plain product. */
    public Matrix timesTransposed(Matrix other) {
        return of(height(), other.height(), (i, j) -> DoubleDouble.dot(rows[i], other.rows[j]));
    }

    /** Returns this S thisᵀ for a symmetric S. */
    public Matrix congruence(Matrix symmetric) {
        Matrix half = timesTransposed(symmetric);
        return symmetric(height(), (i, j) -> DoubleDouble.dot(half.rows[i], rows[j]));
    }

    Matrix symmetricPart() {
        return symmetric(height(), (i, j) -> rows[i][j].plus(rows[j][i]).times(0.5));
    }

    /** Returns the sum of the products of corresponding entries. */
    DoubleDouble dot(Matrix other) {
        DoubleDouble sum = DoubleDouble.ZERO;
        for (int i = 0; i < rows.length; i++) {
            sum = sum.plus(DoubleDouble.dot(rows[i], other.rows[i]));
        }
        return sum;
    }

    public double largestEntry() {
        double largest = 0;
        for (DoubleDouble[] row : rows) {
            largest = Math.max(largest, largest(row));
        }
        return largest;
    }

    static double largest(DoubleDouble[] entries) {
        double largest = 0;
        for (DoubleDouble entry : entries) {
            largest = Math.max(largest, Math.abs(entry.high()));
        }
        return largest;
    }

    public double[][] doubles() {
        double[][] doubles = new double[height()][width()];
        for (int i = 0; i < doubles.length; i++) {
            for (int j = 0; j < doubles[i].length; j++) {
                doubles[i][j] = rows[i][j].high();
            }
        }
        return doubles;
    }

    /**
     * Factors a semidefinite matrix as F Fᵀ, taking the largest remaining diagonal entry as each pivot, until none exceeds
     * the threshold. So the first columns of F matter most, and the row of each pivot is zero to its right.
     */
    public PivotedFactor pivotedFactor(double threshold) {
        Matrix factor = diagonal(height(), 0);
        List<Integer> pivots = new ArrayList<>();
        while (true) {
            int rank = pivots.size();
            Entries rest = (i, j) -> rows[i][j].minus(DoubleDouble.dot(factor.rows[i], factor.rows[j], rank));
            int pivot = IntStream.range(0, height())
                    .filter(i -> !pivots.contains(i) && rest.at(i, i).high() > threshold)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> rest.at(i, i).high()))
                    .orElse(-1);
            if (pivot < 0) {
                return new PivotedFactor(of(height(), rank, factor::at), pivots);
            }
            DoubleDouble root = rest.at(pivot, pivot).sqrt();
            for (int i = 0; i < height(); i++) {
                factor.rows[i][rank] = pivots.contains(i)
                        ? DoubleDouble.ZERO
                        : rest.at(i, pivot).over(root);
            }
            pivots.add(pivot);
        }
    }

    /** The result of {@link #pivotedFactor}, with one pivot row for each column. */
    public record PivotedFactor(Matrix factor, List<Integer> pivots) {}
}
