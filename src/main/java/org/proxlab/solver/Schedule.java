package org.proxlab.solver;

import org.proxlab.linear.Require;

/** The smoothing parameters mu_k = C k^(-alpha) of Algorithms 1 and 2. */
public record Schedule(double alpha, double c) {
    /** The exponent at which both residuals of Theorem 3.1 fall equally fast. */
    private static final double BALANCED_ALPHA = 1.0 / 3;

    /** By default the two terms of L_k are equal at k = 1000, where k^alpha is this. */
    private static final double BALANCE_POINT = 10;

    /** Requires 0 &lt; alpha &lt; 1 and C &gt; 0. */
    public Schedule {
        if (!(alpha > 0 && alpha < 1)) {
            throw new IllegalArgumentException("alpha must lie strictly between 0 and 1, but is " + alpha);
        }
        Require.positive("C", c);
    }

    /**
     * Returns alpha = 1/3 and C = 10 |A|² / L_h, cut to the paper's limit 1 / (2 rho). A larger C would hardly lengthen
     * the steps, which h already limits, and would widen the gap. Where h has no curvature, C starts from 1.
     */
    public static Schedule suitedTo(Problem problem) {
        double norm = problem.a().normBound();
        double balanced = BALANCE_POINT * norm * norm / problem.h().smoothness();
        double c = balanced > 0 && Double.isFinite(balanced) ? balanced : 1;
        return new Schedule(BALANCED_ALPHA, Math.min(c, 1 / (2 * problem.g().rho())));
    }

    /** Returns mu_k, for k from 1. */
    public double mu(long k) {
        return c * Math.pow((double) k, -alpha);
    }
}
