package org.proxlab.models.regression;

import org.proxlab.solver.Budget;
import org.proxlab.solver.Options;

/** Follows the path of the model's convex relative, and where the model is not convex goes on from there at each λ. */
final class ActiveSetFitter implements Fitter {
    private final Model model;
    private final ActiveSet convex;
    private boolean primed;

    ActiveSetFitter(Model model, double tolerance) {
        this.model = model;
        this.convex = new ActiveSet(model.convexRelative(), tolerance);
    }

    @Override
    public Fit fit(double lambda, Options options) {
        Budget budget = new Budget(options);
        return solve(lambda, budget).toFit(budget.seconds());
    }

    /** Returns a rough λ below which the model stops being empty. It must be the first call. */
    double prime(Budget budget) {
        primed = true;
        return convex.run(budget).prime();
    }

    /** Returns a view of the answer, which lasts until the next call. */
    Solution solve(double lambda, Budget budget) {
        ActiveSet.Run run = convex.run(budget);
        if (!primed) {
            primed = true;
            run.prime();
        }
        run.approach(lambda);
        Solution start = run.solve(lambda);
        return model.isConvex() ? start : convex.continuedFor(model).run(run).solve(lambda);
    }
}
