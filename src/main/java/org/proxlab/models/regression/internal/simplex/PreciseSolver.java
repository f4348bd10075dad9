package org.proxlab.models.regression.internal.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.CompensatedSum;
import org.proxlab.models.regression.internal.model.DualPoint;
import org.proxlab.models.regression.internal.model.Estimate;
import org.proxlab.models.regression.internal.model.LinearConstraints;
import org.proxlab.models.regression.internal.model.LinearTerm;
import org.proxlab.models.regression.internal.model.LossFunction;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.Observations;

/**
 * Finishes a convex fit with the {@link ConvexSimplex}, to which the scales of columns and constraints make no difference.
 * Every loss but the logistic is piecewise quadratic, and takes one solve. The logistic loss takes damped Newton steps, each
 * a solve with the loss replaced by a parabola between its asymptotes. The arithmetic is slow, so the work for one fit is limited.
 */
public final class PreciseSolver {
    /** The entries of a tableau take about 100 bytes each. */
    private static final long MOST_ENTRIES = 500_000;

    /** A multiplication and addition takes about 0.2 µs. */
    private static final long MOST_WORK = 100_000_000;

    private static final int MOST_NEWTON_STEPS = 60;

    /** An objective that rose by less than this share rose by rounding. */
    private static final double ROUNDING = 1e-12;

    /** From here on the logistic loss is linear to a double's precision, so its parabola is taken where it bends, at 0. */
    private static final double LINEAR_TAIL = 37;

    /** An answer with its multipliers, and the length of the least subgradient of the Lagrangian there, in the model's unknowns. */
    public record Optimum(Estimate estimate, DualPoint dual, double stationarity) {}

    private final Model model;
    private final double lambda;
    private final List<LinearTerm> terms;
    private final BooleanSupplier proceed;
    private long work;

    /** Makes a solver for one fit, which asks before each step whether it may proceed. */
    public PreciseSolver(Model model, double lambda, BooleanSupplier proceed) {
        this.model = model;
        this.lambda = lambda;
        this.terms = model.linearTerms(lambda);
        this.proceed = proceed;
    }

    /** Returns whether a solve is likely to take well under a second. */
    public static boolean isQuick(Model model) {
        double rows = model.data().size() + model.unknowns();
        return rows * model.unknowns() * model.unknowns() <= MOST_WORK / 200.0;
    }

    /**
     * Returns the optimum, or nothing if the problem is too large or it was not allowed to proceed.
     *
     * @param accurate says when the Newton steps of the logistic loss may end
     */
    public Optional<Optimum> finish(Estimate start, Predicate<Optimum> accurate) {
        long entries = (long) (model.data().size() + terms.size()) * model.unknowns();
        if (entries > MOST_ENTRIES) {
            return Optional.empty();
        }
        Estimate centre =
                Double.isFinite(model.objective(lambda, start)) ? start : new Estimate(0, new double[model.features()]);
        Optional<Optimum> next = solveFrom(centre);
        for (int step = 0; step < MOST_NEWTON_STEPS && model.loss().isLogistic(); step++) {
            if (next.isEmpty() || accurate.test(next.get())) {
                break;
            }
            // The start may owe its low objective to missing a constraint, so the first step is taken in full.
            centre = step == 0 ? next.get().estimate : backtrack(centre, next.get().estimate);
            next = solveFrom(centre);
        }
        return next;
    }

    private Estimate backtrack(Estimate from, Estimate to) {
        double highest = model.objective(lambda, from) * (1 + ROUNDING);
        Estimate trial = to;
        for (double t = 0.5; t > Math.ulp(1.0) && !(model.objective(lambda, trial) <= highest); t /= 2) {
            trial = new Estimate(
                    (1 - t) * from.intercept() + t * to.intercept(),
                    Vectors.combine(1 - t, from.coefficients(), t, to.coefficients()));
        }
        return trial;
    }

    private Optional<Optimum> solveFrom(Estimate start) {
        int p = model.features();
        LinearConstraints constraints = model.constraints();
        double[] x = new double[model.unknowns()];
        double[] scales = new double[x.length];
        List<TableauRow> unknowns = new ArrayList<>();
        for (int j = 0; j < x.length; j++) {
            x[j] = j < p ? constraints.clamp(j, start.coefficients()[j]) : start.intercept();
            scales[j] = j < p && model.spread(j) > 0 ? model.spread(j) : 1;
            double slope = j < p ? lambda * model.penaltyWeight(j) : 0;
            PiecewiseQuadratic cost = j < p
                    ? PiecewiseQuadratic.kink(
                            -slope, slope, constraints.low()[j], constraints.high()[j])
                    : PiecewiseQuadratic.parabola(BigFloat.ZERO, BigFloat.ZERO);
            unknowns.add(TableauRow.unknown(cost, x[j]));
        }
        List<TableauRow> observations = observationRows(x, model.residuals(start));
        List<TableauRow> termRows =
                terms.stream().map(term -> TableauRow.at(x, term)).toList();
        List<TableauRow> rows =
                Stream.concat(termRows.stream(), observations.stream()).toList();
        ConvexSimplex simplex = new ConvexSimplex(unknowns, rows, scales, this::mayWork);
        if (!simplex.findFeasiblePoint() || !simplex.minimise()) {
            return Optional.empty();
        }
        Function<TableauRow, BigFloat> multipliers = simplex.multipliers();
        DualPoint dual = new DualPoint(
                observations.stream()
                        .map(multipliers)
                        .mapToDouble(BigFloat::doubleValue)
                        .toArray(),
                termRows.stream()
                        .map(multipliers)
                        .map(BigFloat::toCompensatedSum)
                        .toList());
        CompensatedSum[] residuals = dual.gradient(model, terms);
        double stationarity = model.hasIntercept() ? dual.total() : 0;
        for (int j = 0; j < p; j++) {
            double residual = residuals[j]
                    .plusProduct(1, multipliers.apply(unknowns.get(j)).toCompensatedSum())
                    .value();
            stationarity = Math.hypot(stationarity, residual / model.scale(j));
        }
        return Optional.of(new Optimum(rounded(unknowns), dual, Math.abs(stationarity)));
    }

    private boolean mayWork(long amount) {
        work += amount;
        return work <= MOST_WORK && proceed.getAsBoolean();
    }

    private List<TableauRow> observationRows(double[] x, double[] residuals) {
        Observations data = model.data();
        BigFloat[][] entries = new BigFloat[data.size()][x.length];
        for (int j = 0; j < x.length; j++) {
            double[] column = j < model.features() && data.deviation(j) > 0 ? data.column(j) : null;
            for (int i = 0; i < entries.length; i++) {
                entries[i][j] =
                        j == model.features() ? BigFloat.ONE : unshifted(j, column == null ? data.mean(j) : column[i]);
            }
        }
        List<TableauRow> rows = new ArrayList<>();
        for (int i = 0; i < entries.length; i++) {
            BigFloat offset = BigFloat.of(model.loss().offset(data.y()[i])).plus(BigFloat.of(data.responseOrigin()));
            rows.add(TableauRow.at(x, lossOf(i, residuals[i]), entries[i], offset.negate()));
        }
        return rows;
    }

    private BigFloat unshifted(int j, double stored) {
        return BigFloat.of(model.data().origin(j)).plus(BigFloat.of(stored));
    }

    private PiecewiseQuadratic lossOf(int i, double u) {
        LossFunction loss = model.loss();
        double y = model.data().y()[i];
        double weight = model.data().weights()[i];
        double low = weight * loss.lowSlope(y);
        double high = weight * loss.highSlope(y);
        if (loss.isPiecewiseLinear()) {
            return PiecewiseQuadratic.kink(low, high, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        if (loss.isSquared()) {
            return PiecewiseQuadratic.parabola(BigFloat.ZERO, BigFloat.of(weight));
        }
        double centre = loss.isLogistic() && Math.abs(u) < LINEAR_TAIL ? u : 0;
        BigFloat curvature = BigFloat.of(weight * loss.curvature(centre));
        BigFloat slope = BigFloat.of(weight * loss.slope(y, centre)).minus(curvature.times(BigFloat.of(centre)));
        return PiecewiseQuadratic.huber(slope, curvature, low, high);
    }

    /** Rounds the coefficients to doubles, and lets the intercept make up for that at the means of the columns. */
    private Estimate rounded(List<TableauRow> unknowns) {
        int p = model.features();
        double[] beta = new double[p];
        BigFloat intercept = model.hasIntercept() ? unknowns.get(p).value : BigFloat.ZERO;
        for (int j = 0; j < p; j++) {
            BigFloat exact = unknowns.get(j).value;
            beta[j] = exact.doubleValue();
            intercept = intercept.plus(exact.minus(BigFloat.of(beta[j]))
                    .times(unshifted(j, model.data().mean(j))));
        }
        return new Estimate(model.hasIntercept() ? intercept.doubleValue() : 0, beta);
    }
}
