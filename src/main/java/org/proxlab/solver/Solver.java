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
}
