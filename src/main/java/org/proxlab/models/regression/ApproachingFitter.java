package org.proxlab.models.regression;

import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Options;
import org.proxlab.solver.Status;

/**
 * The default method at a single λ of a model that is not convex. A path often leads to a lower stationary point than a
 * fresh start does, so this also follows the usual path down to λ, and keeps the better.
 */
final class ApproachingFitter implements Fitter {
    private static final int USUAL_COUNT = 100;
    private static final double USUAL_MIN_RATIO = 0.01;

    private final Model model;

    ApproachingFitter(Model model) {
        this.model = model;
    }

    @Override
    public MethodResult fit(double lambda, Options options) {
        Budget budget = new Budget(options);
        MethodResult direct = new NonconvexFitter(model.condensedFor(1)).fit(lambda, options);
        if (direct.isCutShort()
                || direct.ending() == Status.DIVERGED
                || (lambda == 0 && model.loss().isConvex())) {
            return direct;
        }
        Model condensed = model.condensedFor(USUAL_COUNT);
        double first = EmptyModel.smallestLambda(condensed, budget.remaining()).orElse(0);
        if (first <= lambda) {
            return direct;
        }
        Fitter path = new NonconvexFitter(condensed);
        for (double above : Regression.logSpaced(first, USUAL_COUNT, USUAL_MIN_RATIO)) {
            Status ending = above > lambda ? path.fit(above, budget.remaining()).ending() : Status.CONVERGED;
            if (FitSettings.endsAll(ending)) {
                return direct.endedBy(ending, direct.steps());
            }
        }
        MethodResult approached = path.fit(lambda, budget.remaining());
        MethodResult best = approached.isBetterThan(direct, direct, options.tolerance()) ? approached : direct;
        return FitSettings.endsAll(approached.ending()) ? best.followedBy(approached) : best;
    }
}
