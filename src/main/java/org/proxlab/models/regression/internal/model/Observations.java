package org.proxlab.models.regression.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.proxlab.linear.Matrices;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;

/** Observations, held once and by column. A subset of the rows is a view, so that folds copy no data. */
public final class Observations {
    /** A column that varies by less than this share of its mean varies only by rounding. */
    private static final double CONSTANT = 1e-14;

    /** Sums of squares of larger numbers would overflow. */
    private static final double LARGEST = 1e100;

    private final double[][] columns;
    private final double[] responses;
    private final int[] rows;
    private final double[] means;
    private final double[] deviations;

    private Observations(double[][] columns, double[] responses, int[] rows) {
        this.columns = columns;
        this.responses = responses;
        this.rows = rows;
        this.means = new double[columns.length];
        this.deviations = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            describe(j);
        }
    }

    public static Observations of(double[][] x, double[] y) {
        if (x.length == 0 || x[0].length == 0) {
            throw new IllegalArgumentException("x needs at least one row and one column");
        }
        requireModerate("y", Require.length("y", y, x.length));
        for (int i = 0; i < x.length; i++) {
            requireModerate("x[" + i + "]", Require.length("x[" + i + "]", x[i], x[0].length));
        }
        double[][] columns = new double[x[0].length][];
        Arrays.setAll(columns, j -> columnOf(x, j));
        return new Observations(columns, y.clone(), IntStream.range(0, x.length).toArray());
    }

    private static void requireModerate(String name, double[] values) {
        if (!(Vectors.norm(values) < LARGEST)) {
            double largest = Vectors.maxNorm(Require.finite(name, values));
            throw new IllegalArgumentException(
                    name + " holds a number of size " + largest + ", too large to square safely: change its units");
        }
    }

    private static double[] columnOf(double[][] x, int j) {
        double[] column = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            column[i] = x[i][j];
        }
        return column;
    }

    /** Sums are taken about the first entry, which keeps the mean of a constant column exact. */
    private void describe(int j) {
        double[] column = column(j);
        double sum = 0;
        for (double entry : column) {
            sum += entry - column[0];
        }
        double mean = column[0] + sum / column.length;
        double squares = 0;
        for (double entry : column) {
            squares += (entry - mean) * (entry - mean);
        }
        double deviation = Math.sqrt(squares / column.length);
        means[j] = mean;
        deviations[j] = deviation > CONSTANT * Math.abs(mean) ? deviation : 0;
    }

    /** Returns the observations at these positions. */
    public Observations subset(int[] positions) {
        return new Observations(
                columns, responses, Arrays.stream(positions).map(i -> rows[i]).toArray());
    }

    public int size() {
        return rows.length;
    }

    public int features() {
        return columns.length;
    }

    public double mean(int j) {
        return means[j];
    }

    /** Returns the standard deviation, with divisor n. */
    public double deviation(int j) {
        return deviations[j];
    }

    /** Returns y, which the caller must not change. */
    public double[] y() {
        return gather(responses);
    }

    /** Returns a column, which the caller must not change. */
    public double[] column(int j) {
        return gather(columns[j]);
    }

    private double[] gather(double[] all) {
        if (rows.length == all.length) {
            return all;
        }
        double[] some = new double[rows.length];
        for (int i = 0; i < some.length; i++) {
            some[i] = all[rows[i]];
        }
        return some;
    }

    /** Returns the inner products of these columns with the first {@link #size} entries of w. */
    public double[] correlate(int[] features, double[] w) {
        double[] spread = new double[responses.length];
        for (int i = 0; i < rows.length; i++) {
            spread[rows[i]] = w[i];
        }
        double[][] chosen = new double[features.length][];
        for (int k = 0; k < chosen.length; k++) {
            chosen[k] = columns[features[k]];
        }
        double[] products = new double[features.length];
        Matrices.multiply(chosen, spread, products);
        return products;
    }

    /** Returns η for each observation. */
    public double[] predict(double intercept, double[] coefficients) {
        double[] eta = new double[responses.length];
        Arrays.fill(eta, intercept);
        for (int j = 0; j < columns.length; j++) {
            if (coefficients[j] != 0) {
                Vectors.addScaled(coefficients[j], columns[j], eta);
            }
        }
        return gather(eta);
    }

    public double meanLoss(LossFunction loss, double intercept, double[] coefficients) {
        return loss.mean(y(), predict(intercept, coefficients));
    }
}
