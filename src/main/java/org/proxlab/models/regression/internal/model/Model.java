package org.proxlab.models.regression.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.linear.Vectors;

/**
 * All that defines a regression but λ. Solvers work on its <em>unknowns</em>: each coefficient times the {@link #scale}
 * of its column and then, if there is one, the intercept.
 */
public record Model(
        Observations data,
        LossFunction loss,
        PenaltyFunction penalty,
        PenaltyOperator operator,
        LinearConstraints constraints,
        boolean hasIntercept,
        boolean standardized) {
    /** Data are condensed only if that leaves this many times fewer rows. */
    private static final int LEAST_CONDENSATION = 4;

    /** Condensing p columns costs about as much as p / 8 fits to all the rows. */
    private static final int COLUMNS_PER_FIT = 8;

    /** Residuals that are this many times smaller than their terms are added up again with twice the digits. */
    private static final double MOST_CANCELLATION = 1e6;

    public static Model lasso(Observations data) {
        int p = data.features();
        return new Model(
                data,
                LossFunction.squared(),
                PenaltyFunction.l1(),
                PenaltyOperator.identity(p),
                LinearConstraints.none(p),
                true,
                false);
    }

    public Model with(Observations data) {
        return new Model(data, loss, penalty, operator, constraints, hasIntercept, standardized);
    }

    public Model with(LossFunction loss) {
        return new Model(data, loss, penalty, operator, constraints, hasIntercept, standardized);
    }

    public Model with(PenaltyFunction penalty) {
        return new Model(data, loss, penalty, operator, constraints, hasIntercept, standardized);
    }

    public Model with(PenaltyOperator operator) {
        return new Model(data, loss, penalty, operator, constraints, hasIntercept, standardized);
    }

    public Model with(LinearConstraints constraints) {
        return new Model(data, loss, penalty, operator, constraints, hasIntercept, standardized);
    }

    public Model withColumns(boolean hasIntercept, boolean standardized) {
        return new Model(data, loss, penalty, operator, constraints, hasIntercept, standardized);
    }

    /** Returns this model if its response suits its loss. */
    public Model checked() {
        double[] y = data.y();
        for (int i = 0; loss.isLogistic() && i < y.length; i++) {
            if (y[i] < 0 || y[i] > 1) {
                throw new IllegalArgumentException("the logistic loss needs responses from 0 to 1, but observation "
                        + (data.row(i) + 1) + " has " + y[i] + ": code the two classes as 0 and 1");
            }
        }
        if (loss.isLogistic() && hasIntercept && Arrays.stream(y).allMatch(value -> value == Math.rint(y[0]))) {
            throw new IllegalArgumentException("the logistic loss needs both classes, but every response is " + y[0]);
        }
        return this;
    }

    /** Returns a model with the same objective and fewer rows, if there is one that saves time over this many fits. */
    public Model condensedFor(int fits) {
        long rows = 2 * (features() + 1L);
        boolean saves = data.size() >= LEAST_CONDENSATION * rows && features() <= COLUMNS_PER_FIT * (fits + 8L);
        return loss.isSquared() && saves ? with(data.condensed()) : this;
    }

    public boolean isConvex() {
        return loss.isConvex() && penalty.isConvex();
    }

    /** Returns the model whose fit is the starting point for this one. */
    public Model convexSurrogate() {
        return with(loss.convexSurrogate()).with(PenaltyFunction.l1());
    }

    public int features() {
        return data.features();
    }

    public int unknowns() {
        return features() + (hasIntercept ? 1 : 0);
    }

    public double scale(int j) {
        return standardized && data.deviation(j) > 0 ? data.deviation(j) : 1;
    }

    /** Returns what to take from a stored column to centre it; without an intercept, that puts its origin back. */
    public double centre(int j) {
        return hasIntercept ? data.mean(j) : -data.origin(j);
    }

    /** Returns the root mean square of a column less its {@link #centre}. */
    public double spread(int j) {
        return hasIntercept
                ? data.deviation(j)
                : Math.sqrt(Math.pow(data.deviation(j), 2) + Math.pow(data.mean(j) + data.origin(j), 2));
    }

    /** Does {@link Correlations#screened} for the columns less their centres. */
    public double[] correlate(double[] w, double[] sums, double[] limits) {
        int[] constant = data.constantColumns();
        double[] ofConstant = new double[constant.length];
        for (int k = 0; k < constant.length; k++) {
            ofConstant[k] = sums[constant[k]];
        }
        double total = Vectors.sum(Arrays.copyOf(w, data.size()));
        Vectors.addScaled(hasIntercept ? -total : total, hasIntercept ? data.means() : data.origins(), sums);
        data.correlations().screened(w, sums, limits);
        for (int k = 0; k < constant.length; k++) {
            sums[constant[k]] = spread(constant[k]) > 0 ? sums[constant[k]] : ofConstant[k];
        }
        return sums;
    }

    /** Returns the weight w of the term λw|β_j|, which is 0 unless D is the identity. */
    public double penaltyWeight(int j) {
        return operator.isIdentity() && operator.isPenalised(j) ? scale(j) : 0;
    }

    /** Returns the terms that couple coefficients under the l1 penalty: any D but the identity, then the constraints. */
    public List<LinearTerm> linearTerms(double lambda) {
        List<LinearTerm> terms = new ArrayList<>();
        if (!operator.isIdentity()) {
            operator.rows().forEach(row -> terms.add(new LinearTerm(row.times(this::scale), 0, -lambda, lambda)));
        }
        terms.addAll(constraints.rows());
        return terms;
    }

    /** Returns the ratio of the largest to the smallest effect on the predictions among the entries of those terms. */
    public double coupledScaleRatio() {
        DoubleSummaryStatistics effects = new DoubleSummaryStatistics();
        for (LinearTerm term : linearTerms(1)) {
            SparseRow row = term.row();
            for (int k = 0; k < row.columns().length; k++) {
                double spread = spread(row.columns()[k]);
                if (spread > 0) {
                    effects.accept(spread / Math.abs(row.entries()[k]));
                }
            }
        }
        return effects.getCount() > 0 ? effects.getMax() / effects.getMin() : 1;
    }

    /** Returns the first unknowns, given the coefficients; they may be the same array. */
    public double[] scaled(double[] coefficients) {
        double[] unknowns = standardized ? coefficients.clone() : coefficients;
        for (int j = 0; standardized && j < features(); j++) {
            unknowns[j] *= scale(j);
        }
        return unknowns;
    }

    public double[] unknownsOf(Estimate estimate) {
        double[] unknowns = Arrays.copyOf(scaled(estimate.coefficients()), unknowns());
        Arrays.fill(unknowns, features(), unknowns.length, estimate.intercept());
        return unknowns;
    }

    /** Returns the coefficients, given the unknowns. One that is on its bound stays exactly there. */
    public double[] coefficients(double[] unknowns) {
        double[] coefficients = Arrays.copyOf(unknowns, features());
        for (int j = 0; standardized && j < coefficients.length; j++) {
            double low = constraints.low()[j];
            double high = constraints.high()[j];
            coefficients[j] = unknowns[j] <= low * scale(j)
                    ? low
                    : unknowns[j] >= high * scale(j) ? high : constraints.clamp(j, unknowns[j] / scale(j));
        }
        return coefficients;
    }

    /** Returns the estimate that predicts this, less the origin of the response, at the means of the columns. */
    public Estimate throughMeans(double[] coefficients, CompensatedSum prediction) {
        CompensatedSum intercept = prediction.plus(data.responseOrigin());
        for (int j = 0; j < coefficients.length; j++) {
            if (coefficients[j] != 0) {
                intercept = intercept
                        .plusProduct(-coefficients[j], data.origin(j))
                        .plusProduct(-coefficients[j], data.mean(j));
            }
        }
        return new Estimate(hasIntercept ? intercept.value() : 0, coefficients);
    }

    /** Returns η for all the rows that were given, those of weight 0 included. */
    public double[] linearPredictors(Estimate estimate) {
        double level = atOrigins(estimate).value();
        return Arrays.stream(data.combine(estimate.coefficients()))
                .map(part -> level + part)
                .toArray();
    }

    /** Returns the argument of the loss, u = η - offset(y), for each observation. */
    public double[] residuals(Estimate estimate) {
        CompensatedSum level = atOrigins(estimate).plus(-data.responseOrigin());
        double[] u = data.gather(data.combine(estimate.coefficients()));
        double[] y = data.y();
        for (int i = 0; i < u.length; i++) {
            u[i] += (level.high() - loss.offset(y[i])) + level.low();
        }
        boolean cancels =
                termSizes(estimate.coefficients()) * Math.sqrt(u.length) > MOST_CANCELLATION * Vectors.norm(u);
        return cancels ? preciseResiduals(estimate.coefficients(), level) : u;
    }

    private double[] preciseResiduals(double[] coefficients, CompensatedSum level) {
        CompensatedSum[] u = Arrays.stream(data.y())
                .mapToObj(y -> level.plus(-loss.offset(y)))
                .toArray(CompensatedSum[]::new);
        for (int j = 0; j < coefficients.length; j++) {
            if (coefficients[j] != 0) {
                double[] column = data.column(j);
                for (int i = 0; i < u.length; i++) {
                    u[i] = u[i].plusProduct(coefficients[j], column[i]);
                }
            }
        }
        return Arrays.stream(u).mapToDouble(CompensatedSum::value).toArray();
    }

    /** Returns the root mean square of the numbers from which the entries of a centred column are computed. */
    public double columnSize(int j) {
        return spread(j) + Math.abs(data.mean(j));
    }

    /** Returns the typical sum of the sizes of the terms that are added up for a prediction. */
    public double termSizes(double[] coefficients) {
        double sum = 0;
        for (int j = 0; j < coefficients.length; j++) {
            sum += coefficients[j] == 0 ? 0 : Math.abs(coefficients[j]) * columnSize(j);
        }
        return sum;
    }

    private CompensatedSum atOrigins(Estimate estimate) {
        CompensatedSum level = CompensatedSum.of(estimate.intercept());
        for (int j = 0; j < features(); j++) {
            if (data.origin(j) != 0) {
                level = level.plusProduct(data.origin(j), estimate.coefficients()[j]);
            }
        }
        return level;
    }

    /** Returns the weighted mean of the loss, given at least the observations' residuals. */
    public double meanLoss(double[] residuals) {
        double[] y = data.y();
        double[] weights = data.weights();
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            sum += weights[i] * loss.value(y[i], residuals[i]);
        }
        return sum;
    }

    public double penaltyValue(double lambda, double[] coefficients) {
        SeparableFunction function = penalty.at(lambda);
        double sum = 0;
        for (double entry : operator.nonZerosOfImage(scaled(coefficients))) {
            sum += function.valueAt(entry);
        }
        return sum;
    }

    public double objective(double lambda, Estimate estimate) {
        return meanLoss(residuals(estimate)) + penaltyValue(lambda, estimate.coefficients());
    }
}
