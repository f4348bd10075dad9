package org.proxlab.models.robust;

import java.util.function.Predicate;
import org.proxlab.internal.CvarMixture;
import org.proxlab.solver.Result;

/**
 * The default method for a convex problem: the method of multipliers, whose steps cost O(Nn), and if its answer is not
 * certified the interior-point method, which is indifferent to scales but whose steps cost O((N + n) n²).
 */
final class ConvexMethod {
    static final String MULTIPLIERS = "multipliers";

    /** Up to this work a step, a whole interior-point run takes a fraction of a second. */
    private static final double SMALL = 1e5;

    /** Up to this, it takes a second or two. */
    private static final double MODERATE = 1e6;

    /** Beyond this work a step, it would take many minutes. */
    private static final double TOO_LARGE = 1e9;

    /** The method of multipliers gets about as long as the interior-point method would take: these steps an unknown. */
    private static final int STEPS_AN_UNKNOWN = 200;

    private final RunSequence runs;

    ConvexMethod(RunSequence runs) {
        this.runs = runs;
    }

    static boolean isSmall(RobustProblem problem) {
        return problem.ambiguity() instanceof CvarMixture && work(problem) <= SMALL;
    }

    static boolean isModerate(RobustProblem problem) {
        return problem.ambiguity() instanceof CvarMixture && work(problem) <= MODERATE;
    }

    private static double work(RobustProblem problem) {
        double n = problem.unknowns();
        return (problem.slopes().length + problem.feasible().inequalities().size() + n) * (n + 10) * (n + 10);
    }

    /** Solves to rounding error where that is cheap, as a problem that is one step of a larger method needs. */
    PrimalDual solvePrecisely(RobustProblem problem, double[] start) {
        return problem.ambiguity() instanceof CvarMixture mixture && isSmall(problem)
                ? InteriorPointRun.solve(problem, mixture, runs)
                : solve(problem, start);
    }

    PrimalDual solve(RobustProblem problem, double[] start) {
        if (!(problem.ambiguity() instanceof CvarMixture mixture) || work(problem) > TOO_LARGE) {
            return byMultipliers(problem, start, Long.MAX_VALUE);
        }
        PrimalDual first = byMultipliers(problem, start, STEPS_AN_UNKNOWN * (problem.unknowns() + 10L));
        if (isFinal(problem, first)) {
            return first;
        }
        PrimalDual second = InteriorPointRun.solve(problem, mixture, runs);
        return RobustCertificate.of(problem, second).holds(runs.tolerance())
                        || problem.objective(second.x()) < problem.objective(first.x())
                ? second
                : first;
    }

    private PrimalDual byMultipliers(RobustProblem problem, double[] start, long mostSteps) {
        SplitForm form = new SplitForm(problem);
        Predicate<Result> certified = run -> isFinal(problem, form.read(run, MULTIPLIERS));
        return form.read(runs.byMultipliersUntil(certified, form.problem(), start, mostSteps), MULTIPLIERS);
    }

    private boolean isFinal(RobustProblem problem, PrimalDual point) {
        return !runs.mayGoOn() || RobustCertificate.of(problem, point).holds(runs.tolerance());
    }
}
