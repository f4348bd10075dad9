package org.proxlab.models.regression.internal.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;
import org.proxlab.linear.internal.Parallel;

/**
 * The predictors of all rows, by column. A column far from 0 is stored less its origin, where that subtraction is exact,
 * so that a shift costs no digits in any later sum.
 */
final class Columns {
    /** Sums of squares of larger numbers would overflow. */
    static final double LARGEST = 1e100;

    /** So many rows and columns stay in the cache while they are transposed. */
    private static final int BLOCK = 64;

    private final double[][] stored;
    private final double[] origins;
    private @Nullable QuantisedColumns quantised;

    Columns(double[][] stored, double[] origins) {
        this.stored = stored;
        this.origins = origins;
    }

    double[][] stored() {
        return stored;
    }

    double[] origins() {
        return origins;
    }

    /** Returns the quantised copy, which is made at the first call, or null if the table does not suit one. */
    synchronized @Nullable QuantisedColumns quantised() {
        if (quantised == null && QuantisedColumns.suit(stored[0].length, stored.length)) {
            quantised = new QuantisedColumns(stored);
        }
        return quantised;
    }

    /** Returns how many columns of this length make one chunk of a parallel loop. */
    static int chunk(int length) {
        return Parallel.ENTRIES / length + 1;
    }

    /** Copies the rows. */
    static Columns ofRows(double[][] x) {
        for (int i = 0; i < x.length; i++) {
            if (x[i].length != x[0].length || !(Vectors.norm(x[i]) < LARGEST)) {
                requireModerate("x[" + i + "]", Require.length("x[" + i + "]", x[i], x[0].length));
            }
        }
        double[][] columns = new double[x[0].length][];
        Parallel.forEach(columns.length, BLOCK, (first, end) -> transpose(x, first, end, columns));
        return shifted(columns);
    }

    /** Makes the columns from {@code first} to {@code end - 1}. */
    private static void transpose(double[][] x, int first, int end, double[][] columns) {
        for (int j = first; j < end; j++) {
            columns[j] = new double[x.length];
        }
        for (int from = 0; from < x.length; from += BLOCK) {
            for (int j = first; j < end; j++) {
                copyBlock(x, from, Math.min(from + BLOCK, x.length), j, columns[j]);
            }
        }
    }

    /** Keeps the arrays of the columns that it need not shift. */
    static Columns sharing(double[][] columns, int length) {
        for (int j = 0; j < columns.length; j++) {
            if (columns[j].length != length || !(Vectors.norm(columns[j]) < LARGEST)) {
                requireModerate("columns[" + j + "]", Require.length("columns[" + j + "]", columns[j], length));
            }
        }
        return shifted(columns.clone());
    }

    private static Columns shifted(double[][] columns) {
        double[] origins = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            origins[j] = origin(columns[j]);
            columns[j] = less(columns[j], origins[j]);
        }
        return new Columns(columns, origins);
    }

    static double[] less(double[] column, double origin) {
        return origin == 0
                ? column
                : Arrays.stream(column).map(entry -> entry - origin).toArray();
    }

    static double[] requireModerate(String name, double[] values) {
        if (!(Vectors.norm(values) < LARGEST)) {
            double largest = Vectors.maxNorm(Require.finite(name, values));
            throw new IllegalArgumentException(
                    name + " holds a number of size " + largest + ", too large to square safely: change its units");
        }
        return values;
    }

    private static void copyBlock(double[][] x, int from, int to, int j, double[] column) {
        for (int i = from; i < to; i++) {
            column[i] = x[i][j];
        }
    }

    /** By Sterbenz's lemma, two numbers within a factor of 2 of each other have an exact difference. */
    static double origin(double[] column) {
        double origin = column[0];
        for (double entry : column) {
            if (!(entry / origin > 0.5 && entry / origin < 2)) {
                return 0;
            }
        }

        return origin;
    }
}
