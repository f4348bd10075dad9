package org.proxlab.models.robust;

import java.util.Optional;
import java.util.function.Function;
import org.proxlab.internal.CvarMixture;
import org.proxlab.models.PenalisedForm;
import org.proxlab.models.internal.Tightening;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Options;
import org.proxlab.solver.Result;

/**
 * Runs a method that the user chose. If it passes its own stopping test but not the {@link RobustCertificate}, it runs again
 * with a tighter tolerance. On a small problem the interior-point method supplies the multipliers, never the point.
 */
final class ChosenMethod {
    static final String NAME = "chosen";

    /** One run, with its details if it was on the paper's penalised problem. */
    record Attempt(PrimalDual point, Optional<PenalisedForm.Outcome> penalised) {}

    /** An attempt with its best multipliers, and with the steps and the time of all attempts so far. */
    private record Assessed(PrimalDual point, Optional<PenalisedForm.Outcome> penalised, Assessment assessment) {
        boolean isRefuted() {
            return point.run().converged() && !assessment.isCritical(point);
        }

        double shortfall(double tolerance) {
            RobustCertificate certificate = assessment.criticality(point);
            return certificate.allowedGap(tolerance) / Math.abs(certificate.gap());
        }
    }

    private final RobustProblem problem;
    private final Options options;
    private final Function<Options, Attempt> method;
    private final Budget budget;
    private long steps;
    private double seconds;

    private ChosenMethod(RobustProblem problem, Options options, Function<Options, Attempt> method) {
        this.problem = problem;
        this.options = options;
        this.method = method;
        this.budget = new Budget(options);
    }

    static RobustDecision run(RobustProblem problem, Options options, Function<Options, Attempt> method) {
        ChosenMethod chosen = new ChosenMethod(problem, options, method);
        double asked = options.tolerance();
        Assessed last = new Tightening<>(Assessed::isRefuted, (Assessed run) -> run.shortfall(asked))
                .from(chosen.attempt(asked), asked, (previous, tolerance) -> chosen.attempt(tolerance));
        return last.assessment().decision(last.point(), last.penalised());
    }

    private Assessed attempt(double tolerance) {
        Attempt attempt = method.apply(
                budget.remaining().withTolerance(tolerance).withMaxIterations(options.maxIterations() - steps));
        Result run = attempt.point().run();
        steps = Math.min(options.maxIterations(), steps + run.iterations());
        seconds += run.seconds();
        PrimalDual relaxation = withBestDual(problem.relaxed(), attempt.point());
        PrimalDual point =
                problem.sigma() == 0 ? relaxation : withBestDual(problem.linearisedAt(relaxation.x()), attempt.point());
        Result total = RunSequence.withTotals(run, run.status(), steps, seconds);
        return new Assessed(
                new PrimalDual(point.x(), point.dual(), total, point.method()),
                attempt.penalised(),
                new Assessment(problem, relaxation, options.tolerance()));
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
