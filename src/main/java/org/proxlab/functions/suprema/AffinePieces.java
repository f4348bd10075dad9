package org.proxlab.functions.suprema;

import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;

/** The data of an {@link AffineSupremum}, with the formulas that all its prox algorithms share. */
record AffinePieces(LinearMap slopes, double[] offsets, double sigma, AmbiguitySet set) {
    AffinePieces forRun() {
        return new AffinePieces(slopes, offsets, sigma, set.forRun(count()));
    }

    int count() {
        return offsets.length;
    }

    /** Returns 1 / (1 - 2 sigma mu): the concave term only multiplies the point and the step by this. */
    double magnification(double mu) {
        return 1 / (1 - 2 * sigma * mu);
    }

    double value(double[] x) {
        return set.worstExpectation(costs(x)) - sigma * Vectors.squaredNorm(x);
    }

    void costs(double[] y, double[] out) {
        slopes.apply(y, out);
        Vectors.addScaled(1, offsets, out);
    }

    double[] costs(double[] y) {
        double[] out = new double[count()];
        costs(y, out);
        return out;
    }

    /** Writes the prox of the member with these weights to {@code out}, which must not be {@code x}. */
    void memberProx(double[] x, double mu, double[] weights, double[] out) {
        slopes.applyAdjoint(weights, out);
        double magnification = magnification(mu);
        for (int i = 0; i < x.length; i++) {
            out[i] = magnification * (x[i] - mu * out[i]);
        }
    }

    /** Returns the distribution of the set that is nearest to the uniform one. */
    double[] centralWeights() {
        return set.project(new double[count()]);
    }
}
