package org.proxlab.models.regression;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Require;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.Observations;
import org.proxlab.models.regression.internal.model.PenaltyOperator;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Solver;

/**
 * Minimises (1/n) Σ loss(y_i, intercept + x_i·β) + Σ penalty((Dβ)_j) subject to linear equalities on β. It starts as
 * the lasso with a free intercept. Immutable: each {@code with} method returns a copy, which shares the data.
 *
 * <pre>{@code
 * Fit fit = Regression.of(x, y).withLoss(Loss.huber(1.345)).withSumTo(0).fit(0.3);
 * }</pre>
 *
 * <p>The default method takes Newton steps on the support inside a method of multipliers. Its tolerance is relative, its
 * zeros are exact, and it starts a model that is not convex from the convex fit at the same λ.
 */
public final class Regression {
    private final Model model;
    private final FitSettings settings;

    private Regression(Model model, FitSettings settings) {
        this.model = model;
        this.settings = settings;
    }

    /** Takes a copy of the observations: one row of x for each entry of y. */
    public static Regression of(double[][] x, double[] y) {
        return new Regression(Model.lasso(Observations.of(x, y)), FitSettings.DEFAULT);
    }

    /** Takes a copy of the observations: one row of x for each entry of y. */
    public static Regression of(RealMatrix x, RealVector y) {
        return of(x.getData(), y.toArray());
    }

    /** Sets the loss. */
    public Regression withLoss(Loss loss) {
        return new Regression(model.with(loss.function()), settings);
    }

    /** Sets the penalty. */
    public Regression withPenalty(Penalty penalty) {
        return new Regression(model.with(penalty.function()), settings);
    }

    /** Penalises the differences of neighbouring coefficients, much faster than {@link #withOperator} would. */
    public Regression withDifferences() {
        return new Regression(model.with(PenaltyOperator.differences(model.features())), settings);
    }

    /** Sets D. The default method holds it as a dense matrix. */
    public Regression withOperator(LinearMap d) {
        if (d.columns() != model.features()) {
            throw new IllegalArgumentException("D has " + d.columns() + " columns, but x has " + model.features());
        }
        return new Regression(model.with(new PenaltyOperator(d, PenaltyOperator.Form.GENERAL)), settings);
    }

    /**
     * Adds the equalities rows · β = rhs. They may repeat or depend on each other.
     *
     * @throws IllegalArgumentException if no β meets all the equalities so far
     */
    public Regression withConstraints(double[][] rows, double[] rhs) {
        return new Regression(model.with(model.equalities().and(rows, rhs)), settings);
    }

    /** Adds the equality that the coefficients sum to this total. */
    public Regression withSumTo(double total) {
        double[] ones = new double[model.features()];
        Arrays.fill(ones, 1);
        return withConstraints(new double[][] {ones}, new double[] {total});
    }

    /** Sets whether there is an intercept, which is never penalised. */
    public Regression withIntercept(boolean intercept) {
        return new Regression(model.withColumns(intercept, model.standardized()), settings);
    }

    /**
     * Sets whether the penalty sees each coefficient times the standard deviation of its column. Constraints and
     * reported coefficients stay in the units of x.
     */
    public Regression withStandardization(boolean standardized) {
        return new Regression(model.withColumns(model.hasIntercept(), standardized), settings);
    }

    /**
     * Sets the tolerance, limits and listeners. The iteration limit holds for each λ, and the time limit for a whole
     * call. The default method chooses its own start. Cross-validation calls listeners from several threads.
     */
    public Regression withOptions(Options options) {
        return new Regression(model, new FitSettings(settings.method(), options, settings.observer()));
    }

    /** Shows each fit to the observer as it is finished; cross-validation does so from several threads. */
    public Regression withObserver(Consumer<Fit> observer) {
        return new Regression(model, new FitSettings(settings.method(), settings.options(), observer));
    }

    /** Solves {@link #problem} with a general solver, keeping warm starts, the convex start and exact zeros. */
    public Regression withSolver(Solver solver) {
        return withMethod((fitted, options) -> SolverFitter.guided(fitted, solver));
    }

    /** Solves {@link #problem} with a general solver and nothing else: each λ afresh, and x reported as it comes. */
    public Regression withPlainSolver(Solver solver) {
        return withMethod((fitted, options) -> SolverFitter.plain(fitted, solver));
    }

    private Regression withMethod(BiFunction<Model, Options, Fitter> method) {
        return new Regression(model, new FitSettings(method, settings.options(), settings.observer()));
    }

    /** Returns whether a converged fit is an optimum, rather than only a stationary point. */
    public boolean isConvex() {
        return model.isConvex();
    }

    /** Fits one λ. */
    public Fit fit(double lambda) {
        return path(new double[] {lambda}).get(0);
    }

    /** Fits each λ in turn, fastest when they fall. A time limit or cancellation cuts the list short. */
    public List<Fit> path(double[] lambdas) {
        Require.positive("the number of lambdas", lambdas.length);
        for (double lambda : lambdas) {
            Require.nonNegative("lambda", lambda);
        }
        return settings.path(model, lambdas, new Budget(settings.options()));
    }

    /** Fits {@code count} values, log-spaced from {@link #emptyModelLambda} down to {@code minRatio} times it. */
    public List<Fit> path(int count, double minRatio) {
        Require.positive("the number of lambdas", count);
        if (!(minRatio > 0 && minRatio < 1)) {
            throw new IllegalArgumentException("the least ratio must lie strictly between 0 and 1, but is " + minRatio);
        }
        Budget budget = new Budget(settings.options());
        double first = emptyModelLambda();
        double[] lambdas = new double[count];
        Arrays.setAll(lambdas, k -> first * Math.pow(minRatio, k / Math.max(1.0, count - 1)));
        return settings.path(model, lambdas, budget);
    }

    /**
     * Returns, to one part in a million, the smallest λ from which the l1 fit no longer changes. That fit has Dβ = 0 if
     * the equalities allow it, and otherwise the least |Dβ|₁ that they do allow.
     *
     * @throws IllegalArgumentException if every λ gives that fit
     */
    public double emptyModelLambda() {
        return EmptyModel.smallestLambda(model.checked(), settings.options());
    }

    /** Scores each fit of a path of this model on folds, which are fitted in parallel and depend only on the seed. */
    public CrossValidation crossValidate(List<Fit> path, int folds, long seed) {
        Require.positive("the length of the path", path.size());
        return new Folds(model, folds, seed).validate(path, settings);
    }

    /**
     * Returns the model as h(x) + g(Ax) over V. Its x is β, times the standard deviations under standardization, and
     * then the intercept. A differentiable loss is h, and A is D; the absolute loss is part of g, and h is 0.
     */
    public Problem problem(double lambda) {
        return Splitting.plain(model.checked()).at(lambda);
    }
}
