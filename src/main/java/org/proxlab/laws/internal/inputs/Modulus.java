package org.proxlab.laws.internal.inputs;

/** The modulus of weak convexity, and what follows from it for a step. */
public record Modulus(double rho) {
    /** Returns whether the operator must serve this step. */
    public boolean admits(double mu) {
        return Double.isInfinite(rho) || mu * rho < 1;
    }

    /** Returns the strong convexity 1/mu - rho of the prox objective, or 0 if it has none. */
    double convexity(double mu) {
        return Math.max(0, 1 / mu - rho);
    }
}
