package org.proxlab.functions.norms;

import org.proxlab.linear.Require;

/** The check that the weighted norms share. */
final class Weights {
    private Weights() {}

    static double[] checkedCopy(double[] weights) {
        Require.positive("the number of weights", weights.length);
        for (int i = 0; i < weights.length; i++) {
            Require.nonNegative("weights[" + i + "]", weights[i]);
        }
        return weights.clone();
    }
}
