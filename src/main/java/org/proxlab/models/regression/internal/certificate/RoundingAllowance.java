package org.proxlab.models.regression.internal.certificate;

import java.util.Arrays;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.internal.model.CompensatedSum;
import org.proxlab.models.regression.internal.model.LossFunction;
import org.proxlab.models.regression.internal.model.Model;

/** How much of a certificate rounding can explain. Each allowance is a share of the terms that were added up. */
final class RoundingAllowance {
    /** However much its terms cancel, rounding never excuses more than this share of the objective, ... */
    private static final double MOST_OF_OBJECTIVE = 1e-7;

    /** ... plus this share of the loss without predictors, for fits whose objective is all but 0. */
    private static final double MOST_OF_NULL_LOSS = 1e-9;

    private RoundingAllowance() {}

    /**
     * Returns γ, the relative error allowed in a sum over the rows or the columns. Errors over n rows add up like √n. The worst
     * case grows like n, but allowing for it would pass the nearly collinear columns of a tall table as dependent.
     */
    static double level(Model model) {
        return (4 * Math.sqrt(model.data().summands()) + model.features() + 8) * Math.ulp(1.0);
    }

    /** Returns how far the objective can move when the estimate is rounded to doubles and evaluated in them. */
    static double ofObjective(Certificate at) {
        Model model = at.model();
        LossFunction loss = model.loss();
        double[] beta = at.estimate().coefficients();
        double level = level(model);
        double predictionError = 2 * level * model.termSizes(beta);
        // A shift of all predictions costs a smooth loss nothing to first order, since its slopes sum to 0.
        double shift = predictionError + Math.ulp(at.estimate().intercept());
        double lossError = loss.isPiecewiseLinear()
                ? shift
                : slopeSize(model, at.residuals()) * predictionError + loss.smoothness() * shift * shift / 2;
        double error = lossError
                + level * (at.objective() + at.lambda() * penaltyTerms(model, beta) + (loss.isLogistic() ? 1 : 0));
        double nullLoss = nullLoss(model);
        return nullLoss > 0
                ? Math.min(error, MOST_OF_OBJECTIVE * at.objective() + MOST_OF_NULL_LOSS * nullLoss)
                : error;
    }

    /** Returns how uncertain the penalty is because standard deviations are rounded, which matters where its terms cancel. */
    static double ofStandardizedPenalty(Model model, double lambda, double[] beta) {
        return model.standardized() && !model.operator().isIdentity()
                ? 2 * Math.ulp(1.0) * lambda * penaltyTerms(model, beta)
                : 0;
    }

    private static double penaltyTerms(Model model, double[] beta) {
        double[] unknowns = model.scaled(beta);
        return model.operator().rows().stream()
                .mapToDouble(row -> row.termSizes(unknowns))
                .sum();
    }

    /** Returns the root mean square of the slopes of the loss. */
    static double slopeSize(Model model, double[] residuals) {
        double[] squares = new double[residuals.length];
        Arrays.setAll(squares, i -> Math.pow(model.loss().slope(model.data().y()[i], residuals[i]), 2));
        return Math.sqrt(Vectors.dot(model.data().weights(), squares));
    }

    private static double nullLoss(Model model) {
        double mean = model.loss().offset(model.data().mean(model.data().y()));
        return model.objective(0, model.throughMeans(new double[model.features()], CompensatedSum.of(mean)));
    }
}
