package org.proxlab.models.regression;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.proxlab.models.regression.internal.activeset.ActiveSetSolver;
import org.proxlab.models.regression.internal.activeset.Multipliers;
import org.proxlab.models.regression.internal.activeset.Solution;
import org.proxlab.models.regression.internal.certificate.Certificate;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.simplex.PreciseSolver;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Options;
import org.proxlab.solver.Status;

/**
 * The default method on a convex model. It stops as soon as the {@link Certificate} holds: as a rule after one solve of the
 * active-set method, else after a tighter one, and else after the {@link PreciseSolver} has gone on from there.
 */
final class ConvexFitter implements Fitter {
    /** The gap adds up several errors, each of which can reach the solver's tolerance. */
    private static final double SOLVER_SHARE = 0.25;

    /** A refinement gains 8 to 13 digits, and the multipliers of constraints can need 24. */
    private static final int MOST_REFINEMENTS = 3;

    private static final double DISTANT_SCALES = 1e10;

    private final Model model;
    private final ActiveSetSolver solver;

    /**
     * The certificate forgives a gradient that is within its column's rounding. Through D or a constraint, the whole
     * gradient of a far smaller column can hide in that.
     */
    private final boolean needsConfirming;

    private Supplier<DoubleSummaryStatistics> gradientScales = DoubleSummaryStatistics::new;

    /** Set once the precise solver has run out of work, so that a path pays for that only once. */
    private boolean tooLarge;

    ConvexFitter(Model model) {
        this.model = model;
        this.solver = new ActiveSetSolver(model);
        this.needsConfirming = PreciseSolver.isQuick(model) && model.coupledScaleRatio() > DISTANT_SCALES;
    }

    @Override
    public MethodResult fit(double lambda, Options options) {
        return solve(lambda, new Budget(options), options.tolerance());
    }

    /** Returns a rough λ below which the model stops being empty. It must be the first call. */
    double roughLargestLambda(Budget budget) {
        return solver.run(budget, Options.defaults().tolerance()).fitUnpenalised();
    }

    /** Returns {@link Solution#gradientScales} for the last solve. */
    DoubleSummaryStatistics gradientScales() {
        return gradientScales.get();
    }

    MethodResult solve(double lambda, Budget budget, double asked) {
        double tolerance = Math.max(asked, Certificate.SMALLEST_TOLERANCE);
        ActiveSetSolver.Run run =
                solver.run(budget, Math.max(SOLVER_SHARE * tolerance, Certificate.SMALLEST_TOLERANCE));
        run.approach(lambda);
        MethodResult outcome = certify(run.solve(lambda), lambda, tolerance);
        if (outcome.status(tolerance) == Status.STALLED) {
            MethodResult tighter = certify(run.tighten(), lambda, tolerance);
            outcome = tighter.with(tighter.certificate().withBoundOf(outcome.certificate()));
        }
        Status status = outcome.status(tolerance);
        boolean inDoubt = status == Status.STALLED || (status == Status.CONVERGED && needsConfirming);
        return inDoubt && !tooLarge ? finish(outcome, run, tolerance) : outcome;
    }

    private MethodResult finish(MethodResult outcome, ActiveSetSolver.Run run, double tolerance) {
        Certificate earlier = outcome.certificate();
        Function<PreciseSolver.Optimum, Certificate> certify = optimum ->
                Certificate.of(model, earlier.lambda(), optimum.estimate()).with(optimum.dual());
        Optional<PreciseSolver.Optimum> finished = new PreciseSolver(model, earlier.lambda(), run::countStep)
                .finish(earlier.estimate(), optimum -> certify.apply(optimum).holds(tolerance));
        tooLarge = finished.isEmpty() && run.limit().isEmpty();
        MethodResult last = outcome;
        if (finished.isPresent()) {
            Certificate precise = certify.apply(finished.get());
            Certificate first = Certificate.of(model, earlier.lambda(), earlier.estimate())
                    .with(finished.get().dual());
            last = outcome.with(first);
            // The exact optimum of nearly dependent columns can be so large that rounding it to doubles spoils it.
            if (!first.holds(tolerance) && (precise.holds(tolerance) || !(first.objective() < precise.objective()))) {
                last = new MethodResult(
                        precise, Status.CONVERGED, finished.get().stationarity(), 0, 0);
            }
        }
        return last.endedBy(run.limit().orElse(last.ending()), run.index() - 1);
    }

    private MethodResult certify(Solution solution, double lambda, double tolerance) {
        gradientScales = solution::gradientScales;
        MethodResult outcome = MethodResult.of(Certificate.of(model, lambda, solution.estimate()), solution);
        if (!Certificate.isFinished(solution.status())) {
            return outcome;
        }
        Multipliers multipliers = solution.multipliers();
        Certificate certificate = outcome.certificate().with(multipliers.dualPoint());
        for (int k = 0; k < MOST_REFINEMENTS && certificate.gap() > tolerance * certificate.objective(); k++) {
            multipliers.refine();
            certificate = certificate.with(multipliers.dualPoint());
        }
        return outcome.with(certificate);
    }
}
