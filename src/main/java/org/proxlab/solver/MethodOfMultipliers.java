package org.proxlab.solver;

/**
 * The solver to reach for first. It needs the same oracles as Algorithm 1, but neither |A| nor the smoothness of h, and
 * usually takes hundreds of steps where that takes millions. The paper's complexity bounds do not cover it.
 *
 * <p>It keeps an estimate y of the multiplier and works in rounds. A round lowers h(x) + g_mu(Ax + mu y) over V by
 * preconditioned L-BFGS; then z = prox(Ax + mu y) gives the subgradient w = y + (Ax - z) / mu of g at z, which becomes
 * the next y. The step mu shrinks when a round leaves the gap |Ax - z| too wide. Quasi-Newton steps and changes of y or
 * mu each count as an iteration.
 *
 * <p>The tolerance is relative, so units do not matter. Stationarity is divided by the size of the terms that are added
 * in it, with each unknown weighted by its own scale, and the gap by the smaller of |z| and mu |w|. Where those
 * sizes vanish, a small share of the problem's other magnitudes stands in. On a non-convex problem the answer is a
 * critical point, and depends on the start.
 *
 * <p>Unknowns may differ in scale by many orders, but one mu serves all the rows of A. Weights inside g that lie orders
 * apart therefore slow the run or stall it: move them into A.
 *
 * <p>A run that stops short reports the iterate with the smallest relative residuals. If g has a restricted domain, Ax
 * may miss it by the gap; a converged run then reports h(x) + g(z) as its objective.
 */
public final class MethodOfMultipliers implements Solver {
    /** Makes the solver, which has nothing to tune. */
    public MethodOfMultipliers() {}

    @Override
    public Result solve(Problem problem, Options options) {
        return new MultiplierRun(problem, options).solve();
    }
}
