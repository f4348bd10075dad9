package org.proxlab.functions.norms;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proxlab.functions.BufferedFunction;
import org.proxlab.linear.Vectors;

/**
 * The SLOPE penalty Σ w_i |x|_(i), where the largest weight meets the largest entry. Its prox sorts the sizes, subtracts
 * mu w, and pools neighbours that have fallen out of order: O(n log n).
 */
public final class SortedL1Norm implements BufferedFunction {
    private final double[] weights;

    /** Takes a copy of the weights, which must not increase or be negative. */
    public SortedL1Norm(double[] weights) {
        this.weights = Weights.checkedCopy(weights);
        for (int i = 1; i < weights.length; i++) {
            if (weights[i] > weights[i - 1]) {
                throw new IllegalArgumentException("the weights must not increase, but weights[" + i + "] = "
                        + weights[i] + " follows " + weights[i - 1]);
            }
        }
    }

    @Override
    public Kernel kernel(int n) {
        return new Pools(weights);
    }

    @Override
    public OptionalDouble lipschitz(int dimension) {
        return OptionalDouble.of(Vectors.norm(weights));
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(weights.length);
    }

    @Override
    public String toString() {
        return "SortedL1Norm[weights=" + Arrays.toString(weights) + "]";
    }

    /** Runs of sorted sizes that share one result. An entry finds its run by its size, so no permutation is kept. */
    private static final class Pools implements Kernel {
        private final double[] weights;
        private final double[] sizes;
        private final double[] smallest;
        private final double[] levels;
        private final int[] members;

        Pools(double[] weights) {
            this.weights = weights;
            this.sizes = new double[weights.length];
            this.smallest = new double[weights.length];
            this.levels = new double[weights.length];
            this.members = new int[weights.length];
        }

        @Override
        public double value(double[] x) {
            sortSizes(x);
            double sum = 0;
            for (int i = 0; i < x.length; i++) {
                sum += weightOfSorted(i) * sizes[i];
            }
            return sum;
        }

        @Override
        public void prox(double[] x, double mu, double[] out) {
            sortSizes(x);
            int count = pool(mu);
            for (int i = 0; i < x.length; i++) {
                int found = Arrays.binarySearch(smallest, 0, count, Math.abs(x[i]));
                out[i] = Math.copySign(Math.max(0, levels[found >= 0 ? found : -found - 2]), x[i]);
            }
        }

        private void sortSizes(double[] x) {
            for (int i = 0; i < x.length; i++) {
                sizes[i] = Math.abs(x[i]);
            }
            Arrays.sort(sizes);
        }

        private double weightOfSorted(int i) {
            return weights[weights.length - 1 - i];
        }

        /** Merges pools until their levels rise, and returns how many are left. */
        private int pool(double mu) {
            int count = 0;
            for (int i = 0; i < sizes.length; i++) {
                double level = sizes[i] - mu * weightOfSorted(i);
                int pooled = 1;
                while (count > 0 && levels[count - 1] >= level) {
                    count--;
                    pooled += members[count];
                    level += (levels[count] - level) * members[count] / pooled;
                }
                smallest[count] = sizes[i + 1 - pooled];
                levels[count] = level;
                members[count++] = pooled;
            }
            return count;
        }
    }
}
