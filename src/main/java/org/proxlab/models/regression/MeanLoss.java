package org.proxlab.models.regression;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.models.regression.internal.model.LossFunction;

/** The mean of a differentiable loss over the predictions Bx. */
final class MeanLoss implements SmoothFunction {
    private final LossFunction loss;
    private final LinearMap predictors;
    private final double[] y;
    private final double @Nullable [] scratch;

    MeanLoss(LossFunction loss, LinearMap predictors, double[] y) {
        this(loss, predictors, y, null);
    }

    private MeanLoss(LossFunction loss, LinearMap predictors, double[] y, double @Nullable [] scratch) {
        this.loss = loss;
        this.predictors = predictors;
        this.y = y;
        this.scratch = scratch;
    }

    @Override
    public double value(double[] x) {
        return loss.mean(y, predict(x));
    }

    @Override
    public void gradient(double[] x, double[] out) {
        pullBack(predict(x), out);
    }

    @Override
    public double valueAndGradient(double[] x, double[] out) {
        double[] eta = predict(x);
        double value = loss.mean(y, eta);
        pullBack(eta, out);
        return value;
    }

    private double[] predict(double[] x) {
        double[] eta = scratch == null ? new double[y.length] : scratch;
        predictors.apply(x, eta);
        return eta;
    }

    /** Overwrites the predictions with their slopes. */
    private void pullBack(double[] eta, double[] out) {
        for (int i = 0; i < y.length; i++) {
            eta[i] = loss.slope(y[i], eta[i] - loss.offset(y[i])) / y.length;
        }
        predictors.applyAdjoint(eta, out);
    }

    @Override
    public double smoothness() {
        return loss.smoothness() * predictors.normBound() * predictors.normBound() / y.length;
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(predictors.columns());
    }

    @Override
    public SmoothFunction forRun(int dimension) {
        return new MeanLoss(loss, predictors, y, new double[y.length]);
    }
}
