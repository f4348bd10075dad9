package org.proxlab.models.regression;

import java.util.OptionalDouble;
import org.proxlab.models.regression.internal.activeset.ActiveSetSolver;
import org.proxlab.models.regression.internal.activeset.Solution;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.Separation;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Options;
import org.proxlab.solver.Status;

/** Follows the path of the model's convex surrogate, and where the model is not convex goes on from there at each λ. */
final class ActiveSetFitter implements Fitter {
    private final Model model;
    private final ActiveSetSolver convex;
    private boolean started;

    ActiveSetFitter(Model model, double tolerance) {
        this.model = model;
        this.convex = new ActiveSetSolver(model.convexSurrogate(), tolerance);
    }

    @Override
    public Fit fit(double lambda, Options options) {
        Budget budget = new Budget(options);
        Solution solution = solve(lambda, budget);
        double[] unknowns = solution.unknowns();
        double objective = model.objective(lambda, unknowns);
        Status status = Separation.holds(model, lambda, unknowns) ? Status.DIVERGED : solution.status();
        OptionalDouble dualityGap = status == Status.CONVERGED && model.isConvex()
                ? OptionalDouble.of(Math.max(0, objective - solution.dualValue()))
                : OptionalDouble.empty();
        return new Fit(
                lambda,
                model.intercept(unknowns),
                model.unscaled(unknowns),
                objective,
                status,
                solution.stationarity(),
                solution.gap(),
                dualityGap,
                solution.steps(),
                budget.seconds());
    }

    /** Returns a rough λ below which the model stops being empty. It must be the first call. */
    double fitUnpenalised(Budget budget) {
        started = true;
        return convex.run(budget).fitUnpenalised();
    }

    /** Returns a view of the answer, which lasts until the next call. */
    Solution solve(double lambda, Budget budget) {
        ActiveSetSolver.Run run = convex.run(budget);
        if (!started) {
            started = true;
            run.fitUnpenalised();
        }
        run.approach(lambda);
        Solution start = run.solve(lambda);
        return model.isConvex() ? start : convex.continuedFor(model).run(run).solve(lambda);
    }
}
