package org.proxlab.models.robust;

import java.util.Optional;
import java.util.function.Function;
import org.proxlab.internal.CvarMixture;
import org.proxlab.models.PenalisedForm;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Options;
import org.proxlab.solver.Result;
import org.proxlab.solver.Status;

/**
 * Runs a method that the user chose. If it passes its own stopping test but not the {@link RobustCertificate}, it runs again
 * with a tighter tolerance. On a small problem the interior-point method supplies the multipliers, never the point.
 */
final class ChosenMethod {
    static final String NAME = "chosen";

    private static final int MOST_RUNS = 4;
    private static final double STRONGEST_CUT = 1e-2;

    /** One run, with its details if it was on the paper's penalised problem. */
    record Attempt(PrimalDual point, Optional<PenalisedForm.Outcome> penalised) {}

    private ChosenMethod() {}

    static RobustDecision run(RobustProblem problem, Options options, Function<Options, Attempt> method) {
        Budget budget = new Budget(options);
        double tolerance = options.tolerance();
        long steps = 0;
        double seconds = 0;
        for (int k = 1; ; k++) {
            Attempt attempt = method.apply(
                    budget.remaining().withTolerance(tolerance).withMaxIterations(options.maxIterations() - steps));
            Result run = attempt.point().run();
            steps = Math.min(options.maxIterations(), steps + run.iterations());
            seconds += run.seconds();
            PrimalDual relaxation = withBestDual(problem.relaxed(), attempt.point());
            PrimalDual point = problem.sigma() == 0
                    ? relaxation
                    : withBestDual(problem.linearisedAt(relaxation.x()), attempt.point());
            Assessment assessment = new Assessment(problem, relaxation, options.tolerance());
            if (run.status() != Status.CONVERGED || k == MOST_RUNS || assessment.isCritical(point)) {
                Result total = RunSequence.withTotals(run, run.status(), steps, seconds);
                return assessment.decision(
                        new PrimalDual(point.x(), point.dual(), total, point.method()), attempt.penalised());
            }
            RobustCertificate certificate = assessment.criticality(point);
            double shortfall = certificate.allowedGap(options.tolerance()) / Math.abs(certificate.gap());
            tolerance *= shortfall > STRONGEST_CUT && shortfall < 1 ? shortfall / 2 : STRONGEST_CUT;
        }
    }

    private static PrimalDual withBestDual(RobustProblem convex, PrimalDual point) {
        boolean worthwhile = ConvexMethod.isSmall(convex)
                || (ConvexMethod.isModerate(convex)
                        && point.run().converged()
                        && !RobustCertificate.of(convex, point).holds(0));
        return worthwhile && convex.ambiguity() instanceof CvarMixture mixture
                ? point.withDual(InteriorPointRun.solve(convex, mixture, new RunSequence(Options.defaults()))
                        .dual())
                : point;
    }
}
