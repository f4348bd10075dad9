package org.proxlab.solver;

/** A view of a solver's current point. The solver reuses it, so a listener copies what it wants to keep. */
public interface Iterate {
    /** Returns k, which is 1 at the starting point. */
    long index();

    /** Returns x_k in the solver's own array, which must not be changed. */
    double[] x();

    /** Returns |P_V(∇h(x) + Aᵀw)|, as in {@link Result}. */
    double stationarity();

    /** Returns |Ax - z|, as in {@link Result}. */
    double gap();
}
