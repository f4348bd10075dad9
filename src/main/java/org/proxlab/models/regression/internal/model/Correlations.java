package org.proxlab.models.regression.internal.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.proxlab.linear.Matrices;
import org.proxlab.linear.Vectors;

/** The inner products of the columns of some observations with a vector that has at least an entry for each. */
public final class Correlations {
    private record Estimated(double[] w, QuantisedColumns.Products products) {}

    private final Columns columns;
    private final int[] rows;

    /** The solver and the certificate ask for the same products in turn, and they cost a pass over the data. */
    private volatile @Nullable Estimated last;

    Correlations(Columns columns, int[] rows) {
        this.columns = columns;
        this.rows = rows;
    }

    public double[] all(double[] w) {
        return products(columns.stored(), spread(w));
    }

    public double[] of(int[] features, double[] w) {
        return products(features, features.length, spread(w));
    }

    /**
     * Adds the product of each column to its entry of the sums. Where that is certainly less than limits[j] in size, the result
     * may be any nearby number that is too.
     */
    public void screened(double[] w, double[] sums, double[] limits) {
        double[] spread = spread(w);
        QuantisedColumns quantised = Arrays.stream(limits).anyMatch(limit -> limit > 0) ? columns.quantised() : null;
        if (quantised == null) {
            Vectors.addScaled(1, products(columns.stored(), spread), sums);
            return;
        }
        Estimated known = last;
        if (known == null || !Arrays.equals(known.w, spread)) {
            known = new Estimated(spread, quantised.times(spread));
            last = known;
        }
        int[] doubtful = new int[sums.length];
        int count = addEstimates(known.products, limits, sums, doubtful);
        double[] exact = products(doubtful, count, spread);
        for (int k = 0; k < count; k++) {
            sums[doubtful[k]] += exact[k];
        }
    }

    /** Adds the estimates that will do, lists the other columns, and returns how many those are. */
    private static int addEstimates(
            QuantisedColumns.Products estimates, double[] limits, double[] sums, int[] doubtful) {
        double[] values = estimates.values();
        double[] lengths = estimates.lengths();
        double errorShare = estimates.errorShare();
        int count = 0;
        for (int j = 0; j < sums.length; j++) {
            double sum = sums[j] + values[j];
            if (Math.abs(sum) + errorShare * lengths[j] < limits[j]) {
                sums[j] = sum;
            } else {
                doubtful[count++] = j;
            }
        }
        return count;
    }

    /** Returns a vector with an entry for every stored row. */
    private double[] spread(double[] w) {
        double[] spread = new double[columns.stored()[0].length];
        if (rows.length == spread.length) {
            System.arraycopy(w, 0, spread, 0, spread.length);
            return spread;
        }
        for (int i = 0; i < rows.length; i++) {
            spread[rows[i]] = w[i];
        }
        return spread;
    }

    private double[] products(int[] features, int count, double[] spread) {
        double[][] chosen = new double[count][];
        for (int k = 0; k < count; k++) {
            chosen[k] = columns.stored()[features[k]];
        }
        return products(chosen, spread);
    }

    private static double[] products(double[][] chosen, double[] spread) {
        double[] products = new double[chosen.length];
        Matrices.multiply(chosen, spread, products);
        return products;
    }
}
