package org.proxlab.models.regression;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * All that defines a regression but λ. Solvers work on its <em>unknowns</em>: each coefficient times the {@link #scale}
 * of its column and then, if there is one, the intercept.
 */
record Model(
        Sample sample,
        Loss loss,
        Penalty penalty,
        Operator operator,
        Equalities equalities,
        boolean hasIntercept,
        boolean standardized) {
    static Model lasso(Sample sample) {
        int p = sample.features();
        return new Model(sample, Loss.squared(), Penalty.l1(), Operator.identity(p), Equalities.none(p), true, false);
    }

    Model with(Sample sample) {
        return new Model(sample, loss, penalty, operator, equalities, hasIntercept, standardized);
    }

    Model with(Loss loss) {
        return new Model(sample, loss, penalty, operator, equalities, hasIntercept, standardized);
    }

    Model with(Penalty penalty) {
        return new Model(sample, loss, penalty, operator, equalities, hasIntercept, standardized);
    }

    Model with(Operator operator) {
        return new Model(sample, loss, penalty, operator, equalities, hasIntercept, standardized);
    }

    Model with(Equalities equalities) {
        return new Model(sample, loss, penalty, operator, equalities, hasIntercept, standardized);
    }

    Model withColumns(boolean hasIntercept, boolean standardized) {
        return new Model(sample, loss, penalty, operator, equalities, hasIntercept, standardized);
    }

    /** Returns this model if its response suits its loss. */
    Model checked() {
        double[] y = sample.y();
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

    boolean isConvex() {
        return loss.isConvex() && penalty.isConvex();
    }

    /** Returns the model whose fit is the starting point for this one. */
    Model convexRelative() {
        return with(loss.convexRelative()).with(Penalty.l1());
    }

    int features() {
        return sample.features();
    }

    int unknowns() {
        return features() + (hasIntercept ? 1 : 0);
    }

    double scale(int j) {
        return standardized && sample.deviation(j) > 0 ? sample.deviation(j) : 1;
    }

    /** Returns the predictor that an unknown multiplies, which the caller must not change. */
    double[] column(int j) {
        if (j == features()) {
            return DoubleStream.generate(() -> 1).limit(sample.size()).toArray();
        }
        double scale = scale(j);
        return scale == 1
                ? sample.column(j)
                : Arrays.stream(sample.column(j)).map(x -> x / scale).toArray();
    }

    /** Returns the equalities as they bind the unknowns. */
    Equalities equalitiesOnUnknowns() {
        return equalities.map(row -> Arrays.copyOf(unscaled(row), unknowns()), unknowns());
    }

    /** Returns an entry for each feature, divided by its scale. This turns unknowns into coefficients. */
    double[] unscaled(double[] vector) {
        double[] divided = new double[features()];
        for (int j = 0; j < divided.length; j++) {
            divided[j] = vector[j] / scale(j);
        }
        return divided;
    }

    double intercept(double[] unknowns) {
        return hasIntercept ? unknowns[features()] : 0;
    }

    double objective(double lambda, double[] unknowns) {
        double[] penalised = operator.map().apply(Arrays.copyOf(unknowns, features()));
        return sample.meanLoss(loss, intercept(unknowns), unscaled(unknowns))
                + penalty.at(lambda).value(penalised);
    }
}
