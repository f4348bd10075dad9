package org.proxlab.prove.internal.sdp;

import java.util.ArrayList;
import java.util.List;
import org.proxlab.internal.DoubleDouble;

/** A dense matrix of {@link DoubleDouble} numbers. No public operation changes its operands. */
public final class Matrix {
    /** A matrix's entries, by row and column. */
    public interface Entries {
        DoubleDouble at(int row, int column);
    }

    final Row[] rows;

    Matrix(Row... rows) {
        this.rows = rows;
    }

    static Matrix zeros(int height, int width) {
        Row[] rows = new Row[height];
        for (int i = 0; i < height; i++) {
            rows[i] = Row.zeros(width);
        }
        return new Matrix(rows);
    }

    public static Matrix of(int height, int width, Entries entries) {
        Matrix matrix = zeros(height, width);
        for (int i = 0; i < height; i++) {
            for (int j = 0; j < width; j++) {
                matrix.rows[i].set(j, entries.at(i, j));
            }
        }
        return matrix;
    }

    /** Returns the symmetric matrix with these entries on and below its diagonal. */
    public static Matrix symmetric(int size, Entries entries) {
        return of(size, size, (i, j) -> j <= i ? entries.at(i, j) : DoubleDouble.ZERO)
                .mirrored();
    }

    public static Matrix diagonal(int size, double value) {
        Matrix matrix = zeros(size, size);
        for (int i = 0; i < size; i++) {
            matrix.rows[i].high()[i] = value;
        }
        return matrix;
    }

    public int height() {
        return rows.length;
    }

    public int width() {
        return rows.length == 0 ? 0 : rows[0].length();
    }

    public DoubleDouble at(int row, int column) {
        return rows[row].at(column);
    }

    public DoubleDouble[] row(int row) {
        return rows[row].entries();
    }

    public Matrix transpose() {
        Matrix transpose = zeros(width(), height());
        for (int i = 0; i < rows.length; i++) {
            double[] high = rows[i].high();
            double[] low = rows[i].low();
            for (int j = 0; j < high.length; j++) {
                transpose.rows[j].high()[i] = high[j];
                transpose.rows[j].low()[i] = low[j];
            }
        }
        return transpose;
    }

    /** Returns this + factor other. */
    public Matrix plus(double factor, Matrix other) {
        Row[] sum = new Row[rows.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = rows[i].plus(factor, other.rows[i]);
        }
        return new Matrix(sum);
    }

    public Matrix times(double factor) {
        return zeros(height(), width()).plus(factor, this);
    }

    /** Returns this times other. A zero in this matrix costs nothing. */
    public Matrix times(Matrix other) {
        Matrix product = zeros(height(), other.width());
        for (int i = 0; i < rows.length; i++) {
            combine(rows[i], other, product.rows[i]);
        }
        return product;
    }

    private static void combine(Row factors, Matrix other, Row sum) {
        for (int k = 0; k < other.rows.length; k++) {
            sum.add(factors.high()[k], factors.low()[k], other.rows[k], 0, sum.length());
        }
        sum.normalised();
    }

    /** Returns this otherᵀ. */
    public Matrix timesTransposed(Matrix other) {
        return other.width() == 0 ? zeros(height(), other.height()) : times(other.transpose());
    }

    /** Returns this S thisᵀ for a symmetric S. */
    public Matrix congruence(Matrix symmetric) {
        return timesTransposed(times(symmetric)).mirrored();
    }

    Matrix symmetricPart() {
        return plus(1, transpose()).times(0.5).mirrored();
    }

    /** Copies what is below the diagonal over what is above it. */
    private Matrix mirrored() {
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < i; j++) {
                rows[j].high()[i] = rows[i].high()[j];
                rows[j].low()[i] = rows[i].low()[j];
            }
        }
        return this;
    }

    /** Returns the sum of the products of corresponding entries. */
    DoubleDouble dot(Matrix other) {
        DoubleDouble sum = DoubleDouble.ZERO;
        for (int i = 0; i < rows.length; i++) {
            sum = sum.plus(rows[i].dot(other.rows[i]));
        }
        return sum;
    }

    public double largestEntry() {
        double largest = 0;
        for (Row row : rows) {
            largest = Math.max(largest, row.largest(row.length()));
        }
        return largest;
    }

    public double[][] doubles() {
        double[][] doubles = new double[height()][];
        for (int i = 0; i < doubles.length; i++) {
            doubles[i] = rows[i].high().clone();
        }
        return doubles;
    }

    /**
     * Factors a semidefinite matrix as F Fᵀ, taking the largest remaining diagonal entry as each pivot, until none exceeds
     * the threshold. So the first columns of F matter most, and the row of each pivot is zero to its right.
     */
    public PivotedFactor pivotedFactor(double threshold) {
        Matrix rest = times(1);
        List<Integer> pivots = new ArrayList<>();
        List<Row> columns = new ArrayList<>();
        for (int pivot = rest.largestDiagonal(threshold); pivot >= 0; pivot = rest.largestDiagonal(threshold)) {
            Row column = Row.zeros(height());
            column.add(DoubleDouble.ONE.over(rest.at(pivot, pivot).sqrt()), rest.rows[pivot]);
            columns.add(column.normalised());
            pivots.add(pivot);
            for (int i = 0; i < height(); i++) {
                rest.rows[i].add(column.at(i).negate(), column);
                rest.rows[i].normalised().set(pivot, DoubleDouble.ZERO);
            }
            rest.rows[pivot] = Row.zeros(height());
        }
        return new PivotedFactor(
                of(height(), columns.size(), (i, k) -> columns.get(k).at(i)), pivots);
    }

    /** Returns where the largest diagonal entry is, or -1 if none exceeds the threshold. */
    private int largestDiagonal(double threshold) {
        int best = -1;
        double largest = Math.max(0, threshold);
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].high()[i] > largest) {
                largest = rows[i].high()[i];
                best = i;
            }
        }
        return best;
    }

    /** The result of {@link #pivotedFactor}, with one pivot row for each column. */
    public record PivotedFactor(Matrix factor, List<Integer> pivots) {}
}
