package org.proxlab.solver;

import org.proxlab.internal.Records;

/**
 * An answer with its certificate: the multiplier w is a subgradient of g at z, so x is a critical point exactly when
 * both residuals vanish.
 *
 * @param status why the run ended
 * @param x the answer, a point of V
 * @param z the prox point near Ax; it has the exact zeros that Ax only approaches
 * @param multiplier w, a subgradient of g at z
 * @param objective h(x) + g(Ax), unsmoothed
 * @param stationarity |P_V(∇h(x) + Aᵀw)|
 * @param gap |Ax - z|
 * @param iterations the steps taken
 * @param seconds the time spent
 */
public record Result(
        Status status,
        double[] x,
        double[] z,
        double[] multiplier,
        double objective,
        double stationarity,
        double gap,
        long iterations,
        double seconds) {
    /** Returns whether the certificate met the tolerance. */
    public boolean converged() {
        return status == Status.CONVERGED;
    }

    @Override
    public String toString() {
        return Records.toString(this);
    }
}
