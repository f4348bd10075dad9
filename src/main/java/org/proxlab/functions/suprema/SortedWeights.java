package org.proxlab.functions.suprema;

import java.util.Arrays;
import org.proxlab.functions.ProxFunction;
import org.proxlab.linear.Require;

/**
 * Propositions 5.1 and 5.2 as printed. They sort, and the weights lose digits as mu nears 0: to compute, use
 * {@link MaxNegativeSquaredDistance}.
 */
public final class SortedWeights {
    private SortedWeights() {}

    /** Returns the solution (24) of problem (21) for the squared distances {@code alpha}, or e_i if alpha_i = 0. */
    public static double[] weights(double[] alpha, double mu) {
        checkStep(mu);
        int n = Require.positive("the number of distances", alpha.length);
        double[] roots = Arrays.stream(alpha)
                .map(squared -> Math.sqrt(Require.nonNegative("a squared distance", squared)))
                .toArray();
        double[] weights = new double[n];
        for (int i = 0; i < n; i++) {
            if (alpha[i] == 0) {
                weights[i] = 1;
                return weights;
            }
        }
        double[] ascending = Arrays.stream(roots).sorted().toArray();
        double[] sums = ascending.clone();
        for (int i = 1; i < n; i++) {
            sums[i] += sums[i - 1];
        }
        // The paper's k is n - kept.
        int kept = n;
        while (kept > 1 && (kept - 2 * mu) * ascending[kept - 1] >= sums[kept - 1]) {
            kept--;
        }
        for (int i = 0; i < n; i++) {
            if (roots[i] <= ascending[kept - 1]) {
                weights[i] = (1 - (kept - 2 * mu) * roots[i] / sums[kept - 1]) / (2 * mu);
            }
        }
        return weights;
    }

    /** Returns the prox of Proposition 5.1, whose block i is (x_i - 2 mu p_i centre_i) / (1 - 2 mu p_i). */
    public static double[] prox(double[][] centres, double[] x, double mu) {
        ProxFunction.checkArguments(new MaxNegativeSquaredDistance(centres), x);
        double[] alpha = new double[centres.length];
        Arrays.setAll(alpha, i -> WaterFilling.squaredDistance(x, i, centres[i]));
        double[] p = weights(alpha, mu);
        int length = centres[0].length;
        double[] prox = new double[x.length];
        for (int entry = 0; entry < x.length; entry++) {
            int i = entry / length;
            prox[entry] = (x[entry] - 2 * mu * p[i] * centres[i][entry % length]) / (1 - 2 * mu * p[i]);
        }
        return prox;
    }

    private static void checkStep(double mu) {
        if (!(mu > 0 && mu < 0.5)) {
            throw new IllegalArgumentException("the step mu must lie strictly between 0 and 1/2, but is " + mu);
        }
    }
}
