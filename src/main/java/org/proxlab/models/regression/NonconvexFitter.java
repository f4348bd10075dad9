package org.proxlab.models.regression;

import org.jspecify.annotations.Nullable;
import org.proxlab.models.regression.internal.activeset.ActiveSetSolver;
import org.proxlab.models.regression.internal.activeset.Solution;
import org.proxlab.models.regression.internal.certificate.Certificate;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Options;

/**
 * The default method on a model that is not convex. At each λ it descends from the fit of the model's convex surrogate, and
 * from its own previous answer, and keeps the better.
 */
final class NonconvexFitter implements Fitter {
    private record Branch(ActiveSetSolver solver, MethodResult outcome) {}

    private final Model model;
    private final ActiveSetSolver convex;
    private @Nullable Branch previous;

    NonconvexFitter(Model model) {
        this.model = model;
        this.convex = new ActiveSetSolver(model.convexSurrogate());
    }

    @Override
    public MethodResult fit(double lambda, Options options) {
        ActiveSetSolver.Run run = convex.run(new Budget(options), options.tolerance());
        run.approach(lambda);
        run.solve(lambda);
        ActiveSetSolver fromConvex = convex.continuedFor(model);
        run = fromConvex.run(run);
        Branch best = new Branch(fromConvex, outcome(run.solve(lambda), lambda));
        if (previous != null) {
            if (!best.outcome.isCutShort()) {
                MethodResult continued = outcome(previous.solver.run(run).restart(lambda), lambda);
                if (continued.isBetterThan(best.outcome, previous.outcome, options.tolerance())) {
                    best = new Branch(previous.solver, continued);
                }
                best = new Branch(best.solver, best.outcome.followedBy(continued));
            }
            best = new Branch(best.solver, best.outcome.notAbove(previous.outcome));
        }
        previous = best;
        return best.outcome;
    }

    private MethodResult outcome(Solution solution, double lambda) {
        return MethodResult.of(Certificate.of(model, lambda, solution.estimate()), solution);
    }
}
