package org.proxlab.solver;

/** Why a run ended. Only {@link #CONVERGED} says that the certificate met the tolerance. */
public enum Status {
    /**
     * The certificate met the tolerance. The paper's algorithms hold the norms of ∇h + Aᵀw and Ax - z against it. The
     * other general solvers test each entry of both against the size of that entry's own terms.
     */
    CONVERGED,
    /** The allowed number of steps ran out. */
    ITERATION_LIMIT,
    /** The allowed time ran out. */
    TIME_LIMIT,
    /** A listener asked to stop, or the thread was interrupted. */
    CANCELLED,
    /** The iterates grew without bound, or a function returned NaN. */
    DIVERGED,
    /** Progress ended short of the tolerance, or an iterative prox did not converge. */
    STALLED,
    /** No point of V seems to have Ax in the domain of g: the gap stays while the multiplier grows without bound. */
    INFEASIBLE
}
