package org.proxlab.models.regression.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proxlab.linear.Matrices;
import org.proxlab.linear.Require;
import org.proxlab.linear.Vectors;
import org.proxlab.linear.internal.Parallel;

/**
 * Weighted observations, held once and by column. A subset of the rows is a view, so that folds copy no data, and a row
 * of weight 0 is in no view. Entry i of predictor j is {@code origin(j) + column(j)[i]}. Callers must not change the arrays
 * that they are given.
 */
public final class Observations {
    /** A column that varies by less than this share of its mean varies only in its last few bits. */
    private static final double CONSTANT = 4e-16;

    private final Columns columns;
    private final double[] responses;
    private final double responseOrigin;
    private final int summands;
    private final int[] rows;
    private final double[] y;
    private final double[] weights;
    private final double[] means;
    private final double[] deviations;
    private final int[] constantColumns;

    private final Correlations correlations;
    private volatile @Nullable Observations condensed;

    private Observations(
            Columns columns,
            double[] responses,
            double responseOrigin,
            int[] rows,
            double[] positiveWeights,
            int summands) {
        this.summands = summands;
        this.columns = columns;
        this.responses = responses;
        this.responseOrigin = responseOrigin;
        this.rows = rows;
        this.correlations = new Correlations(columns, rows);
        this.y = gather(responses);
        this.weights = positiveWeights;
        CompensatedSum total = CompensatedSum.ZERO;
        for (double weight : weights) {
            total = total.plus(weight);
        }
        Vectors.scale(1 / total.value(), weights, weights);
        this.means = new double[features()];
        this.deviations = new double[features()];
        Parallel.forEach(means.length, Columns.chunk(rows.length), this::measure);
        this.constantColumns =
                IntStream.range(0, means.length).filter(j -> deviations[j] == 0).toArray();
    }

    private void measure(int from, int to) {
        for (int j = from; j < to; j++) {
            double[] column = column(j);
            means[j] = mean(column);
            double deviation = deviation(column, means[j]);
            deviations[j] = deviation > CONSTANT * Math.abs(origin(j) + means[j]) ? deviation : 0;
        }
    }

    public static Observations of(double[][] x, double[] y) {
        if (x.length == 0 || x[0].length == 0) {
            throw new IllegalArgumentException("x needs at least one row and one column");
        }
        Columns.requireModerate("y", Require.length("y", y, x.length));
        return unweighted(Columns.ofRows(x), y.clone(), 0, y.length);
    }

    public static Observations ofColumns(double[][] columns, double[] y) {
        if (columns.length == 0 || y.length == 0) {
            throw new IllegalArgumentException("x needs at least one row and one column");
        }
        return unweighted(
                Columns.sharing(columns, y.length),
                Columns.requireModerate("y", y).clone(),
                0,
                y.length);
    }

    static Observations unweighted(Columns columns, double[] responses, double responseOrigin, int summands) {
        int[] rows = new int[responses.length];
        double[] weights = new double[rows.length];
        Arrays.setAll(rows, i -> i);
        Arrays.fill(weights, 1);
        return new Observations(columns, responses, responseOrigin, rows, weights, summands);
    }

    /** Returns all the rows that were given at first, with these weights. */
    public Observations weighted(double[] given) {
        Require.finite("weights", Require.length("weights", given, responses.length));
        for (int i = 0; i < given.length; i++) {
            if (given[i] < 0) {
                throw new IllegalArgumentException(
                        "weights must not be negative, but observation " + (i + 1) + " has " + given[i]);
            }
        }
        double largest = Vectors.maxNorm(given);
        if (largest == 0) {
            throw new IllegalArgumentException("every weight is 0, so no observation is left");
        }
        int[] kept = IntStream.range(0, given.length)
                .filter(i -> given[i] / largest > 1 / Columns.LARGEST)
                .toArray();
        double[] relative =
                Arrays.stream(kept).mapToDouble(i -> given[i] / largest).toArray();
        return new Observations(columns, responses, responseOrigin, kept, relative, kept.length);
    }

    /** Returns the observations at these positions, which are in rising order. */
    public Observations subset(int[] positions) {
        return new Observations(
                columns,
                responses,
                responseOrigin,
                Arrays.stream(positions).map(i -> rows[i]).toArray(),
                Arrays.stream(positions).mapToDouble(i -> weights[i]).toArray(),
                positions.length);
    }

    /** Returns 2(p + 1) observations with the same means and covariances as these. */
    Observations condensed() {
        Observations known = condensed;
        if (known == null) {
            known = SigmaPoints.of(this);
            condensed = known;
        }
        return known;
    }

    /** Sums about the first entry, which keeps the mean of a constant column exact. */
    public double mean(double[] values) {
        double first = values[0];
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] * (values[i] - first);
        }
        return first + sum;
    }

    private double deviation(double[] values, double mean) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] * (values[i] - mean) * (values[i] - mean);
        }
        return Math.sqrt(sum);
    }

    public int size() {
        return rows.length;
    }

    /** Returns the size before any condensing, which is what the rounding of sums over the rows grows with. */
    public int summands() {
        return summands;
    }

    public int features() {
        return columns.stored().length;
    }

    /** Returns the number, from 0, that an observation has among all the rows that were given. */
    public int row(int position) {
        return rows[position];
    }

    /** Returns the weights, which are positive and sum to 1. */
    public double[] weights() {
        return weights;
    }

    /** Returns the responses less their origin, which is 0 unless the observations are condensed. */
    public double[] y() {
        return y;
    }

    public double responseOrigin() {
        return responseOrigin;
    }

    /** Returns a predictor less its origin. */
    public double[] column(int j) {
        return gather(stored(j));
    }

    /** Returns {@link #column} for all the rows that were given. */
    double[] stored(int j) {
        return columns.stored()[j];
    }

    public double origin(int j) {
        return columns.origins()[j];
    }

    /** Returns the weighted mean of {@link #column}. */
    public double mean(int j) {
        return means[j];
    }

    /** Returns the weighted standard deviation, whose divisor is the sum of the weights. */
    public double deviation(int j) {
        return deviations[j];
    }

    double[] means() {
        return means;
    }

    double[] origins() {
        return columns.origins();
    }

    int[] constantColumns() {
        return constantColumns;
    }

    double[] gather(double[] all) {
        if (rows.length == all.length) {
            return all;
        }
        double[] some = new double[rows.length];
        for (int i = 0; i < some.length; i++) {
            some[i] = all[rows[i]];
        }
        return some;
    }

    public Correlations correlations() {
        return correlations;
    }

    /** Returns Σ_j column(j) · coefficients[j], for all the rows that were given. */
    double[] combine(double[] coefficients) {
        double[][] used = new double[coefficients.length][];
        double[] factors = new double[coefficients.length];
        int count = 0;
        for (int j = 0; j < coefficients.length; j++) {
            if (coefficients[j] != 0) {
                used[count] = stored(j);
                factors[count++] = coefficients[j];
            }
        }
        double[] sum = new double[responses.length];
        Matrices.multiplyTransposed(Arrays.copyOf(used, count), factors, sum);
        return sum;
    }
}
