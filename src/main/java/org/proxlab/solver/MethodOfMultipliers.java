package org.proxlab.solver;

/**
 * The solver for small or badly scaled problems, on which {@link Solver#recommended} picks it. It needs the same oracles as Algorithm 1, but neither |A| nor the smoothness of h, and
 * usually takes hundreds of steps where that takes millions. The paper's complexity bounds do not cover it.
 *
 * <p>It keeps an estimate y of the multiplier and works in rounds. A round lowers h(x) + g_mu(Ax + mu y) over V by
 * preconditioned L-BFGS; then z = prox(Ax + mu y) gives the subgradient w = y + (Ax - z) / mu of g at z, which becomes
 * the next y. The step mu shrinks when a round leaves the gap |Ax - z| too wide. Quasi-Newton steps and changes of y or
 * mu each count as an iteration.
 *
 * <p>The tolerance is relative, and is held against each entry of the two residuals, as {@link Status#CONVERGED} says.
 * On a non-convex problem the answer is a critical point, and depends on the start.
 *
 * <p>Unknowns may differ in scale by many orders. So may the rows of A, if g treats them independently: each then gets a
 * step of its own. Weights inside g that lie orders apart slow the run or stall it: move them into A.
 *
 * <p>A run that stops short reports its most nearly critical iterate, or its last if none came close. If g has a
 * restricted domain, Ax may miss it by the gap; a converged run then reports h(x) + g(z) as its objective.
 */
public final class MethodOfMultipliers implements Solver {
    /** Makes the solver, which has nothing to tune. */
    public MethodOfMultipliers() {}

    @Override
    public Result solve(Problem problem, Options options) {
        return new MultiplierRun(problem, options, new Budget(options), 0).solve();
    }
}
