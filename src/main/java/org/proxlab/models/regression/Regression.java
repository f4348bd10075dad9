package org.proxlab.models.regression;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Require;
import org.proxlab.models.regression.internal.model.Estimate;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.Observations;
import org.proxlab.models.regression.internal.simplex.FeasiblePoint;
import org.proxlab.solver.Budget;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Solver;

/**
 * Minimises the weighted mean of loss(y_i, intercept + x_i·β), plus Σ penalty((Dβ)_j), subject to linear constraints and
 * bounds on β. It starts as the lasso with a free intercept. Immutable: each {@code with} method returns a copy, which shares
 * the data. Columns are numbered from 0.
 *
 * <pre>{@code
 * Fit fit = Regression.of(x, y).withLoss(Loss.huber(1.345)).withSumTo(0).fit(0.3);
 * }</pre>
 *
 * <p>The default method takes Newton steps on the support inside a method of multipliers. Its zeros are exact. A model that
 * is not convex descends both from the convex fit at the same λ and from the previous fit of its path, and keeps the better.
 * Whatever the method, a convex fit has converged only if its {@link Fit#dualityGap} meets the tolerance.
 */
public final class Regression {
    /** The most values of λ in one path. */
    public static final int MAX_PATH_LENGTH = 10_000;

    /** The most folds in a cross-validation. */
    public static final int MAX_FOLDS = 10_000;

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

    /**
     * Takes x by column, and saves memory by keeping those arrays: it never changes them, and the caller must not. Only a
     * column whose entries are all within a factor of 2 of its first is copied.
     */
    public static Regression ofColumns(double[][] columns, double[] y) {
        return new Regression(Model.lasso(Observations.ofColumns(columns, y)), FitSettings.DEFAULT);
    }

    /**
     * Sets a weight for each row, so that the loss is Σ w_i loss_i / Σ w_i. The weights also apply to standard deviations and
     * to held-out losses, and a row of weight 0 is left out altogether.
     */
    public Regression withWeights(double[] weights) {
        return new Regression(model.with(model.data().weighted(weights)), settings);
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
        return new Regression(model.with(model.operator().asDifferences()), settings);
    }

    /** Sets D. The default method holds it as a dense matrix. */
    public Regression withOperator(LinearMap d) {
        return new Regression(model.with(model.operator().as(d)), settings);
    }

    /**
     * Sets the columns that the penalty leaves out. Differences skip them, and their columns of any other D count as 0.
     */
    public Regression withUnpenalised(int... columns) {
        double[] marks = indicator(columns);
        return new Regression(model.with(model.operator().withUnpenalised(j -> marks[j] > 0)), settings);
    }

    private double[] indicator(int[] columns) {
        double[] indicator = new double[model.features()];
        for (int j : columns) {
            if (j < 0 || j >= indicator.length) {
                throw new IllegalArgumentException(
                        "a column must lie from 0 to " + (indicator.length - 1) + ", but is " + j);
            }
            indicator[j] = 1;
        }
        return indicator;
    }

    /**
     * Adds the equalities rows · β = rhs. They may repeat or depend on each other.
     *
     * @throws IllegalArgumentException if no β meets all the equalities so far
     */
    public Regression withConstraints(double[][] rows, double[] rhs) {
        return new Regression(model.with(model.constraints().andEqualities(rows, rhs)), settings);
    }

    /** Adds the equality that the coefficients sum to this total. */
    public Regression withSumTo(double total) {
        return withSumTo(total, IntStream.range(0, model.features()).toArray());
    }

    /** Adds the equality that the coefficients of these columns sum to this total. */
    public Regression withSumTo(double total, int[] columns) {
        return withConstraints(new double[][] {indicator(columns)}, new double[] {total});
    }

    /** Adds the inequalities rows · β ≤ upper. If no β meets all the constraints, fitting throws an exception. */
    public Regression withInequalities(double[][] rows, double[] upper) {
        return new Regression(model.with(model.constraints().andInequalities(rows, upper)), settings);
    }

    /** Sets the same bounds, which may be infinite, on every coefficient but the intercept. */
    public Regression withBounds(double low, double high) {
        return withBounds(filled(low), filled(high));
    }

    /** Sets bounds, which may be infinite, on each coefficient. */
    public Regression withBounds(double[] low, double[] high) {
        return new Regression(model.with(model.constraints().withBounds(low, high)), settings);
    }

    private double[] filled(double value) {
        return DoubleStream.generate(() -> value).limit(model.features()).toArray();
    }

    /** Sets whether there is an intercept, which is never penalised. */
    public Regression withIntercept(boolean intercept) {
        return new Regression(model.withColumns(intercept, model.standardized()), settings);
    }

    /**
     * Sets whether the penalty sees each coefficient times the standard deviation of its column. Constraints, bounds and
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

    /**
     * Solves {@link #problem} with a general solver, keeping warm starts, the convex start and exact zeros. The solver and
     * its listeners see centred columns and a centred response, which changes the intercept alone.
     */
    public Regression withSolver(Solver solver) {
        return withMethod((fitted, fits) -> new WarmStartFitter(fitted, solver));
    }

    /**
     * Solves {@link #problem} with a general solver and nothing else: each λ afresh, and x reported as it comes. Such an x
     * would miss bounds and inequalities, so a fit refuses them.
     */
    public Regression withPlainSolver(Solver solver) {
        return withMethod((fitted, fits) -> new PlainFitter(fitted, solver));
    }

    private Regression withMethod(FitSettings.Method method) {
        return new Regression(model, new FitSettings(method, settings.options(), settings.observer()));
    }

    /** Returns whether a converged fit is an optimum, rather than only a stationary point. */
    public boolean isConvex() {
        return model.isConvex();
    }

    /** Fits one λ. If the model is not convex, the default method also follows {@code path(100, 0.01)} down to it. */
    public Fit fit(double lambda) {
        return path(new double[] {lambda}).get(0);
    }

    /** Fits each λ in turn, fastest when they fall. A time limit or cancellation cuts the list short. */
    public List<Fit> path(double[] lambdas) {
        requirePathLength(lambdas.length);
        for (double lambda : lambdas) {
            Require.nonNegative("lambda", lambda);
        }
        return settings.path(checked(), lambdas, new Budget(settings.options()));
    }

    /** Fits {@code count} values, log-spaced from {@link #emptyModelLambda} down to {@code minRatio} times it. */
    public List<Fit> path(int count, double minRatio) {
        requirePathLength(count);
        if (!(minRatio > 0 && minRatio < 1)) {
            throw new IllegalArgumentException("the least ratio must lie strictly between 0 and 1, but is " + minRatio);
        }
        Budget budget = new Budget(settings.options());
        return settings.path(model, logSpaced(emptyModelLambda(count), count, minRatio), budget);
    }

    static double[] logSpaced(double first, int count, double minRatio) {
        double[] lambdas = new double[count];
        Arrays.setAll(lambdas, k -> first * Math.pow(minRatio, k / Math.max(1.0, count - 1)));
        return lambdas;
    }

    /**
     * Returns, to one part in a million, the smallest λ from which the l1 fit no longer changes. That fit has Dβ = 0 if
     * the constraints allow it, and otherwise the least |Dβ|₁ that they do allow.
     *
     * @throws IllegalArgumentException if every λ gives that fit
     */
    public double emptyModelLambda() {
        return emptyModelLambda(1);
    }

    private double emptyModelLambda(int fits) {
        return EmptyModel.smallestLambda(checked().condensedFor(fits), settings.options())
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "every lambda gives the same fit, so there is no path: the response is"
                                        + " constant or unrelated to the columns, no column is penalised, or the constraints leave the penalty no choice"));
    }

    /** Scores each fit of a path of this model on folds, which are fitted in parallel and depend only on the seed. */
    public CrossValidation crossValidate(List<Fit> path, int folds, long seed) {
        requirePathLength(path.size());
        return new Folds(checked(), folds, seed).validate(path, settings);
    }

    /** Returns {@link Loss#prediction} under a fit of this model for each row of x, those of weight 0 included. */
    public double[] predictions(Fit fit) {
        Require.length("the coefficients", fit.coefficients(), model.features());
        double[] eta = model.linearPredictors(new Estimate(fit.intercept(), fit.coefficients()));
        return Arrays.stream(eta).map(model.loss()::prediction).toArray();
    }

    /**
     * Returns the model as h(x) + g(Ax) over V. Its x is β, times the standard deviations under standardization, and
     * then the intercept. A differentiable loss is h, and A is D; the absolute or quantile loss is part of g, and h is 0.
     * Inequalities and bounds are further rows of A, on which g is an indicator.
     */
    public Problem problem(double lambda) {
        return Splitting.plain(checked()).at(lambda);
    }

    private Model checked() {
        FeasiblePoint.require(model.constraints());
        return model.checked();
    }

    private static void requirePathLength(int count) {
        requireAtMost("the number of lambdas", Require.positive("the number of lambdas", count), MAX_PATH_LENGTH);
    }

    static void requireAtMost(String name, int count, int most) {
        if (count > most) {
            throw new IllegalArgumentException(name + " must be at most " + most + ", but is " + count);
        }
    }
}
