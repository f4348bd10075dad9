package org.proxlab.solver;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.proxlab.linear.LinearMap;

/** The choice of method behind {@link Solver#recommended}. */
final class RecommendedSolver implements Solver {
    /** With fewer unknowns, a quasi-Newton model learns the whole curvature, and its steps are cheap. */
    private static final int LEAST_UNKNOWNS = 200;

    /** The primal-dual method has one step for all entries, which suits scales, or squares, within this factor. */
    private static final double WIDEST_SPREAD = 1e6;

    /** A run that stalled further from critical than this may have been diverging, and is no better than its start. */
    private static final double NEARLY_CRITICAL = 1e-3;

    @Override
    public Result solve(Problem problem, Options options) {
        Budget budget = new Budget(options);
        int n = problem.dimension();
        if (n < LEAST_UNKNOWNS || problem.a().equals(LinearMap.identity(n))) {
            return new MultiplierRun(problem, options, budget, 0).solve();
        }
        return byPrimalDual(problem, options, budget);
    }

    /** Tries the primal-dual method, whatever the size, and leaves to the method of multipliers what it cannot solve. */
    static Result byPrimalDual(Problem problem, Options options, Budget budget) {
        Problem run = problem.forRun();
        double[] start = run.start(options);
        Scales scales = new Scales(run.h(), run.a(), start);
        if (!(areAlike(scales.unknowns) && areAlike(scales.rows))) {
            return new MultiplierRun(problem, options, budget, 0).solve();
        }
        PrimalDualRun primalDual = new PrimalDualRun(run, scales, start, options.tolerance(), budget);
        Status status = primalDual.iterate();
        if (status != Status.STALLED) {
            return primalDual.result(status);
        }
        Options rest = primalDual.residual() < NEARLY_CRITICAL ? options.withStart(primalDual.x()) : options;
        return new MultiplierRun(problem, rest, budget, primalDual.index()).solve();
    }

    private static boolean areAlike(double[] scales) {
        DoubleSummaryStatistics positive =
                Arrays.stream(scales).filter(scale -> scale > 0).summaryStatistics();
        return positive.getMax() < WIDEST_SPREAD * positive.getMin();
    }

    @Override
    public String toString() {
        return "Solver.recommended()";
    }
}
