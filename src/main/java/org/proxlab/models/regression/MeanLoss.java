package org.proxlab.models.regression;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.Model;

/** The weighted mean of a differentiable loss over the predictions Bx. */
final class MeanLoss implements SmoothFunction {
    private final Model model;
    private final LinearMap predictors;
    private final double[] offsets;
    private final double @Nullable [] scratch;

    /** The loss takes Bx - offsets. */
    MeanLoss(Model model, LinearMap predictors, double[] offsets) {
        this(model, predictors, offsets, null);
    }

    private MeanLoss(Model model, LinearMap predictors, double[] offsets, double @Nullable [] scratch) {
        this.model = model;
        this.predictors = predictors;
        this.offsets = offsets;
        this.scratch = scratch;
    }

    @Override
    public double value(double[] x) {
        return model.meanLoss(residuals(x));
    }

    @Override
    public void gradient(double[] x, double[] out) {
        pullBack(residuals(x), out);
    }

    @Override
    public double valueAndGradient(double[] x, double[] out) {
        double[] u = residuals(x);
        double value = model.meanLoss(u);
        pullBack(u, out);
        return value;
    }

    private double[] residuals(double[] x) {
        double[] u = scratch == null ? new double[offsets.length] : scratch;
        predictors.apply(x, u);
        Vectors.addScaled(-1, offsets, u);
        return u;
    }

    /** Overwrites the residuals with their weighted slopes. */
    private void pullBack(double[] u, double[] out) {
        double[] y = model.data().y();
        double[] weights = model.data().weights();
        for (int i = 0; i < y.length; i++) {
            u[i] = weights[i] * model.loss().slope(y[i], u[i]);
        }
        predictors.applyAdjoint(u, out);
    }

    @Override
    public double smoothness() {
        double weight = Vectors.maxNorm(model.data().weights());
        return weight * model.loss().smoothness() * predictors.normBound() * predictors.normBound();
    }

    @Override
    public OptionalInt dimension() {
        return OptionalInt.of(predictors.columns());
    }

    @Override
    public SmoothFunction forRun(int dimension) {
        return new MeanLoss(model, predictors, offsets, new double[offsets.length]);
    }
}
