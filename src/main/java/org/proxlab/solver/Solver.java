package org.proxlab.solver;

/** An algorithm for a {@link Problem}. It keeps no state between runs, and reports limits as a {@link Status}. */
@FunctionalInterface
public interface Solver {
    /** Runs until the tolerance or a limit is reached. */
    Result solve(Problem problem, Options options);

    /** Runs with the default options. */
    default Result solve(Problem problem) {
        return solve(problem, Options.defaults());
    }

    /**
     * Returns the solver to reach for first, which picks a method for each problem. Large problems with an A other than
     * the identity, such as images and graphs, get a restarted primal-dual method. The {@link MethodOfMultipliers} gets
     * the others, those whose rows or unknowns lie far apart in scale, and those on which the first method stalls. Both
     * give {@link Status#CONVERGED} the same meaning. The choice may change between releases.
     */
    static Solver recommended() {
        return new RecommendedSolver();
    }
}
