package org.proxlab.models.regression;

import org.proxlab.models.regression.internal.model.LossFunction;

/** What it costs to predict η where y was observed. With r = y - η, each factory gives its formula. */
public class Loss {
    private static final Loss SQUARED = new Loss(LossFunction.squared());
    private static final Loss ABSOLUTE = new Loss(LossFunction.absolute());
    private static final Loss LOGISTIC = new Loss(LossFunction.logistic());

    private final LossFunction function;

    private Loss(LossFunction function) {
        this.function = function;
    }

    /** Returns r² / 2. */
    public static Loss squared() {
        return SQUARED;
    }

    /** Returns |r|. */
    public static Loss absolute() {
        return ABSOLUTE;
    }

    /** Returns max(τr, (τ - 1)r), whose minimiser is the τ-quantile, for 0 &lt; τ &lt; 1. */
    public static Loss quantile(double tau) {
        return new Loss(LossFunction.quantile(tau));
    }

    /** Returns r² / 2 up to |r| = δ, and δ (|r| - δ / 2) beyond. */
    public static Loss huber(double delta) {
        return new Loss(LossFunction.huber(delta));
    }

    /** Returns u² / (1 + u²) with u = r / scale, which is bounded and not convex. */
    public static Loss gemanMcClure(double scale) {
        return new Loss(LossFunction.gemanMcClure(scale));
    }

    /** Returns log(1 + e^η) - yη, for y from 0 to 1. */
    public static Loss logistic() {
        return LOGISTIC;
    }

    /** Returns the prediction of y that goes with η: a probability under the logistic loss, and otherwise η itself. */
    public double prediction(double eta) {
        return function.prediction(eta);
    }

    LossFunction function() {
        return function;
    }
}
