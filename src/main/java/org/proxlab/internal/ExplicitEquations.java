package org.proxlab.internal;

/** A subspace that keeps the equations rows · x = rhs as they were given. The arrays must not be changed. */
public interface ExplicitEquations {
    double[][] rows();

    double[] rhs();
}
