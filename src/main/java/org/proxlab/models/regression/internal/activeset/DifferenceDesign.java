package org.proxlab.models.regression.internal.activeset;

import java.util.stream.IntStream;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.Equalities;

/**
 * Coordinates in which a penalty on differences is a penalty on single entries: the first coefficient, then the jump
 * from each to the next. A jump moves all later coefficients, so its column is the sum of theirs.
 */
final class DifferenceDesign implements Design {
    /** One sum in this many is kept, which bounds both their memory and the cost of making any other. */
    private static final int STRIDE = 32;

    private static final double CANCELLED = 1e-14;

    private final Design levels;
    private final int p;
    private final double[][] equalities;
    private final int[] everything;
    private final double[][] keptSums;
    private final double[] norms;

    /** Takes the equalities as {@link #onDifferences} gives them. */
    DifferenceDesign(Design levels, int features, Equalities equalities) {
        this.equalities = equalities.rows();
        this.levels = levels;
        this.p = features;
        this.everything = IntStream.range(0, levels.size()).toArray();
        this.keptSums = new double[(p - 1) / STRIDE + 1][];
        this.norms = new double[p + 1];
        for (int block = keptSums.length - 1; block >= 0; block--) {
            keptSums[block] = column(block * STRIDE);
        }
        // Not the sum's own norm: where the columns cancel, as log-ratios do, that would measure only rounding.
        for (int j = p - 1; j >= 0; j--) {
            norms[j] = Math.hypot(norms[j + 1], levels.norm(j));
        }
    }

    /** Returns a constraint's row in these coordinates. A sum that cancels must be 0, or its rounding would bind. */
    static double[] onDifferences(double[] row) {
        double[] sums = new double[row.length];
        double sum = 0;
        double terms = 0;
        for (int j = row.length - 1; j >= 0; j--) {
            sum += row[j];
            terms += Math.abs(row[j]);
            sums[j] = Math.abs(sum) > CANCELLED * terms ? sum : 0;
        }
        return sums;
    }

    @Override
    public int size() {
        return levels.size();
    }

    @Override
    public boolean isPenalised(int j) {
        return j > 0 && j < p;
    }

    @Override
    public double[] column(int j) {
        double[] sum = levels.column(j);
        for (int later = j + 1; later < p; later++) {
            if (later % STRIDE == 0) {
                Vectors.addScaled(1, keptSums[later / STRIDE], sum);
                break;
            }
            Vectors.addScaled(1, levels.column(later), sum);
        }
        for (int i = 0; i < equalities.length; i++) {
            sum[sum.length - equalities.length + i] = equalities[i][j];
        }
        return sum;
    }

    @Override
    public double norm(int j) {
        return j < p ? norms[j] : levels.norm(j);
    }

    @Override
    public void correlate(int[] coordinates, double[] w, double[] out) {
        levels.correlate(everything, w, out);
        for (int j = p - 2; j >= 0; j--) {
            out[j] += out[j + 1];
        }
    }

    @Override
    public double[] toUnknowns(double[] point) {
        double[] summed = point.clone();
        for (int j = 1; j < p; j++) {
            summed[j] += summed[j - 1];
        }
        return levels.toUnknowns(summed);
    }

    @Override
    public double[] toUnknownsGradient(double[] gradient) {
        double[] differenced = gradient.clone();
        for (int j = 0; j < p - 1; j++) {
            differenced[j] -= gradient[j + 1];
        }
        return levels.toUnknownsGradient(differenced);
    }
}
