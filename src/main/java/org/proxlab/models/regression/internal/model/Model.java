package org.proxlab.models.regression.internal.model;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * All that defines a regression but λ. Solvers work on its <em>unknowns</em>: each coefficient times the {@link #scale}
 * of its column and then, if there is one, the intercept.
 */
public record Model(
        Observations data,
        LossFunction loss,
        PenaltyFunction penalty,
        PenaltyOperator operator,
        Equalities equalities,
        boolean hasIntercept,
        boolean standardized) {
    public static Model lasso(Observations data) {
        int p = data.features();
        return new Model(
                data,
                LossFunction.squared(),
                PenaltyFunction.l1(),
                PenaltyOperator.identity(p),
                Equalities.none(p),
                true,
                false);
    }

    public Model with(Observations data) {
        return new Model(data, loss, penalty, operator, equalities, hasIntercept, standardized);
    }

    public Model with(LossFunction loss) {
        return new Model(data, loss, penalty, operator, equalities, hasIntercept, standardized);
    }

    public Model with(PenaltyFunction penalty) {
        return new Model(data, loss, penalty, operator, equalities, hasIntercept, standardized);
    }

    public Model with(PenaltyOperator operator) {
        return new Model(data, loss, penalty, operator, equalities, hasIntercept, standardized);
    }

    public Model with(Equalities equalities) {
        return new Model(data, loss, penalty, operator, equalities, hasIntercept, standardized);
    }

    public Model withColumns(boolean hasIntercept, boolean standardized) {
        return new Model(data, loss, penalty, operator, equalities, hasIntercept, standardized);
    }

    /** Returns this model if its response suits its loss. */
    public Model checked() {
        double[] y = data.y();
        for (int i = 0; loss.isLogistic() && i < y.length; i++) {
            if (y[i] < 0 || y[i] > 1) {
                throw new IllegalArgumentException("the logistic loss needs responses from 0 to 1, but observation "
                        + (i + 1) + " has " + y[i] + ": code the two classes as 0 and 1");
            }
        }
        if (loss.isLogistic() && hasIntercept && Arrays.stream(y).allMatch(value -> value == Math.rint(y[0]))) {
            throw new IllegalArgumentException("the logistic loss needs both classes, but every response is " + y[0]);
        }
        return this;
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

    /** Returns the predictor that an unknown multiplies, which the caller must not change. */
    public double[] column(int j) {
        if (j == features()) {
            return DoubleStream.generate(() -> 1).limit(data.size()).toArray();
        }
        double scale = scale(j);
        return scale == 1
                ? data.column(j)
                : Arrays.stream(data.column(j)).map(x -> x / scale).toArray();
    }

    /** Returns the equalities as they bind the unknowns. */
    public Equalities equalitiesOnUnknowns() {
        return equalities.map(row -> Arrays.copyOf(unscaled(row), unknowns()), unknowns());
    }

    /** Returns an entry for each feature, divided by its scale. This turns unknowns into coefficients. */
    public double[] unscaled(double[] vector) {
        double[] divided = new double[features()];
        for (int j = 0; j < divided.length; j++) {
            divided[j] = vector[j] / scale(j);
        }
        return divided;
    }

    public double intercept(double[] unknowns) {
        return hasIntercept ? unknowns[features()] : 0;
    }

    public double objective(double lambda, double[] unknowns) {
        double[] penalised = operator.map().apply(Arrays.copyOf(unknowns, features()));
        return data.meanLoss(loss, intercept(unknowns), unscaled(unknowns))
                + penalty.at(lambda).value(penalised);
    }
}
