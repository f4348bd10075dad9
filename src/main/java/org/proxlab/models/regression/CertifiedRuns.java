package org.proxlab.models.regression;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.proxlab.models.internal.Tightening;
import org.proxlab.models.regression.internal.certificate.Certificate;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Options;
import org.proxlab.solver.Status;

/**
 * Holds the runs of a general solver to the certificate. The lower bound comes from the default method's multipliers,
 * since those of a first-order method are seldom near enough to feasible; a dual-feasible point is a bound wherever it came
 * from. A run that meets its own test but not the certificate is repeated at a lower tolerance.
 */
final class CertifiedRuns {
    /** The bound should be closer to the optimum than the answers that it judges. */
    private static final double BOUND_SHARE = 0.01;

    private final Model model;
    private @Nullable ConvexFitter reference;

    CertifiedRuns(Model model) {
        this.model = model;
    }

    /** Returns the last outcome of a function that solves at this λ under the options that it is given. */
    MethodResult solve(double lambda, Options options, Function<Options, MethodResult> method) {
        Budget budget = new Budget(options);
        MethodResult outcome = method.apply(options);
        if (!model.isConvex() || !Certificate.isFinished(outcome.ending())) {
            return outcome;
        }
        MethodResult bound = bound(lambda, budget.remaining());
        if (FitSettings.endsAll(bound.ending())) {
            return outcome.followedBy(bound.endedBy(bound.ending(), outcome.steps()));
        }
        UnaryOperator<MethodResult> bounded = run -> run.with(run.certificate().withBoundOf(bound.certificate()));
        Tightening<MethodResult> tightening = new Tightening<>(
                run -> run.ending() == Status.CONVERGED && run.status(options.tolerance()) == Status.STALLED,
                run -> options.tolerance() * run.objective() / run.certificate().gap());
        return tightening.from(
                bounded.apply(outcome),
                options.tolerance(),
                (previous, tolerance) ->
                        bounded.apply(method.apply(budget.remaining().withTolerance(tolerance))));
    }

    private MethodResult bound(double lambda, Options options) {
        if (reference == null) {
            reference = new ConvexFitter(model.condensedFor(1));
        }
        Options unwatched = Options.defaults();
        unwatched = unwatched.withTolerance(Math.min(unwatched.tolerance(), BOUND_SHARE * options.tolerance()));
        return reference.fit(
                lambda, options.timeLimit().map(unwatched::withTimeLimit).orElse(unwatched));
    }
}
