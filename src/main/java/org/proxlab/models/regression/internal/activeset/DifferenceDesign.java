package org.proxlab.models.regression.internal.activeset;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.CompensatedSum;

/**
 * Coordinates in which a penalty on differences is a penalty on single entries: the first penalised coefficient, then the
 * difference from each to the next. A difference moves all later ones, so its column is the sum of theirs. Unpenalised
 * coefficients keep their own coordinates.
 */
final class DifferenceDesign implements Design {
    /** One sum in this many is kept, which bounds both their memory and the cost of making any other. */
    private static final int STRIDE = 32;

    private static final double CANCELLED = 1e-14;

    private final Design levels;

    /** The penalised features, in rising order. */
    private final int[] chain;

    /** For each coordinate its place in the chain, or -1. */
    private final int[] places;

    private final double[][] constraints;
    private final int[] everything;
    private final double[][] keptSums;
    private final double[] norms;

    /** Takes the rows of the constraints as {@link #onDifferences} gives them. */
    DifferenceDesign(Design levels, int[] chain, double[][] constraints) {
        this.levels = levels;
        this.chain = chain;
        this.constraints = constraints;
        this.everything = IntStream.range(0, levels.size()).toArray();
        this.places = new int[levels.size()];
        Arrays.fill(places, -1);
        this.norms = Arrays.stream(everything).mapToDouble(levels::norm).toArray();
        double norm = 0;
        for (int k = chain.length - 1; k >= 0; k--) {
            places[chain[k]] = k;
            // Not the sum's own norm: where the columns cancel, as log-ratios do, that would measure only rounding.
            norm = Math.hypot(norm, norms[chain[k]]);
            norms[chain[k]] = norm;
        }
        this.keptSums = new double[(chain.length - 1) / STRIDE + 1][];
        for (int block = keptSums.length - 1; block >= 0; block--) {
            keptSums[block] = column(chain[block * STRIDE]);
        }
    }

    /** Returns a constraint's row in these coordinates. A sum that cancels must be 0, or its rounding would bind. */
    static double[] onDifferences(double[] row, int[] chain) {
        double[] sums = row.clone();
        double sum = 0;
        double terms = 0;
        for (int k = chain.length - 1; k >= 0; k--) {
            sum += row[chain[k]];
            terms += Math.abs(row[chain[k]]);
            sums[chain[k]] = Math.abs(sum) > CANCELLED * terms ? sum : 0;
        }
        return sums;
    }

    @Override
    public int size() {
        return levels.size();
    }

    @Override
    public boolean isPenalised(int j) {
        return places[j] > 0;
    }

    @Override
    public double[] column(int j) {
        double[] sum = levels.column(j);
        if (places[j] < 0) {
            return sum;
        }
        for (int later = places[j] + 1; later < chain.length; later++) {
            if (later % STRIDE == 0) {
                Vectors.addScaled(1, keptSums[later / STRIDE], sum);
                break;
            }
            Vectors.addScaled(1, levels.column(chain[later]), sum);
        }
        for (int i = 0; i < constraints.length; i++) {
            sum[sum.length - constraints.length + i] = constraints[i][j];
        }
        return sum;
    }

    @Override
    public double norm(int j) {
        return norms[j];
    }

    @Override
    public void correlate(int[] coordinates, double[] w, double[] out) {
        levels.correlate(everything, w, out);
        for (int k = chain.length - 1; k > 0; k--) {
            out[chain[k - 1]] += out[chain[k]];
        }
    }

    @Override
    public void correlateAll(double[] w, double[] limits, double[] out) {
        correlate(everything, w, out);
    }

    @Override
    public double[] toUnknowns(double[] point) {
        double[] summed = point.clone();
        CompensatedSum sum = CompensatedSum.ZERO;
        for (int j : chain) {
            sum = sum.plus(point[j]);
            summed[j] = sum.value();
        }
        return levels.toUnknowns(summed);
    }

    @Override
    public double[] toUnknownsGradient(double[] gradient) {
        double[] differenced = gradient.clone();
        for (int k = 1; k < chain.length; k++) {
            differenced[chain[k - 1]] -= gradient[chain[k]];
        }
        return levels.toUnknownsGradient(differenced);
    }

    @Override
    public void fromUnknownsGradient(CompensatedSum[] gradient) {
        for (int k = chain.length - 1; k > 0; k--) {
            gradient[chain[k - 1]] = gradient[chain[k - 1]].plusProduct(1, gradient[chain[k]]);
        }
    }

    /** Sums from both ends towards the longest column, which is left with their rounding error. */
    @Override
    public List<CompensatedSum> operatorMultipliers(CompensatedSum[] gradient) {
        int longest = 0;
        for (int k = 1; k < chain.length; k++) {
            longest = levels.norm(chain[k]) > levels.norm(chain[longest]) ? k : longest;
        }
        CompensatedSum[] multipliers = new CompensatedSum[chain.length - 1];
        CompensatedSum sum = CompensatedSum.ZERO;
        for (int k = 0; k < longest; k++) {
            sum = sum.plusProduct(1, gradient[chain[k]]);
            multipliers[k] = sum;
        }
        sum = CompensatedSum.ZERO;
        for (int k = chain.length - 1; k > longest; k--) {
            sum = sum.plusProduct(-1, gradient[chain[k]]);
            multipliers[k - 1] = sum;
        }
        return List.of(multipliers);
    }
}
