package org.proxlab.models.regression;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.Separation;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Options;
import org.proxlab.solver.Result;
import org.proxlab.solver.Solver;
import org.proxlab.solver.Status;

/** Fits by handing the model's {@link Splitting} to a general solver. */
final class SolverFitter implements Fitter {
    private final Model model;
    private final Solver solver;
    private final Splitting splitting;
    private final Splitting convex;
    private double @Nullable [] lastConvex;

    private SolverFitter(Model model, Solver solver) {
        this.model = model;
        this.solver = solver;
        this.splitting = Splitting.balanced(model);
        this.convex = model.isConvex() ? splitting : Splitting.balanced(model.convexSurrogate());
    }

    /** Returns a fitter that solves each problem as it stands, and reports the solver's own x. */
    static Fitter plain(Model model, Solver solver) {
        Splitting splitting = Splitting.plain(model);
        return (lambda, options) -> {
            Result result = solver.solve(splitting.at(lambda), options);
            return toFit(model, lambda, result.x(), result, result.iterations(), result.seconds());
        };
    }

    /** Returns a fitter with warm starts, convex starts and exact zeros. */
    static Fitter guided(Model model, Solver solver) {
        return new SolverFitter(model, solver);
    }

    @Override
    public Fit fit(double lambda, Options options) {
        Budget budget = new Budget(options);
        Result start = solver.solve(convex.at(lambda), lastConvex == null ? options : options.withStart(lastConvex));
        lastConvex = start.x();
        if (model.isConvex()) {
            return toFit(model, lambda, withZeros(start), start, start.iterations(), start.seconds());
        }
        long stepsLeft = Math.max(0, options.maxIterations() - start.iterations());
        Result end = solver.solve(
                splitting.at(lambda), budget.remaining().withStart(start.x()).withMaxIterations(stepsLeft));
        long steps = start.iterations() + end.iterations();
        return toFit(model, lambda, withZeros(end), end, steps, start.seconds() + end.seconds());
    }

    /** Where D is the identity, the last entries of z are the coefficients again, but with exact zeros. */
    private double[] withZeros(Result result) {
        if (!model.operator().isIdentity()) {
            return result.x();
        }
        double[] unknowns = result.x().clone();
        int first = result.z().length - model.features();
        for (int j = 0; j < model.features(); j++) {
            unknowns[j] = result.z()[first + j] == 0 ? 0 : unknowns[j];
        }
        return model.equalitiesOnUnknowns().restore(unknowns);
    }

    private static Fit toFit(Model model, double lambda, double[] unknowns, Result last, long steps, double seconds) {
        return new Fit(
                lambda,
                model.intercept(unknowns),
                model.unscaled(unknowns),
                model.objective(lambda, unknowns),
                Separation.holds(model, lambda, unknowns) ? Status.DIVERGED : last.status(),
                last.stationarity(),
                last.gap(),
                OptionalDouble.empty(),
                steps,
                seconds);
    }
}
