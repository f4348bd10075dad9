package org.proxlab.models.regression.internal.activeset;

import java.util.Arrays;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.models.regression.internal.model.LossFunction;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.PenaltyFunction;

/**
 * The cost of u = Mx - offsets in an augmented Lagrangian, a differentiable sum over the rows of a {@link StandardForm}.
 *
 * <p>Three kinds of row have a kink, bound · |u|: the absolute loss (bound 1/n), a row of D (λ) and an equality (∞).
 * Each is replaced by its shifted Moreau envelope, whose slope is multiplier + stiffness · u, cut off at ±bound.
 */
final class RowCosts {
    /** The first stiffness of an equality and of a row of D, as multiples of the curvature of the loss. */
    private static final double EQUALITY_STIFFNESS = 1e5;

    private static final double OPERATOR_STIFFNESS = 1;

    /** A row of D is this much stiffer than its penalty is concave, or smoothing would move the penalty's valleys. */
    private static final double CONCAVE_STIFFNESS = 1e3;

    /** A row on the edge of its curved part counts as curved: a step inwards might be too short to register. */
    private static final double EDGE = 1 + 1e-11;

    private final StandardForm form;
    private final LossFunction loss;
    private final PenaltyFunction penalty;
    private final double[] y;
    private final int n;
    private final int firstKink;
    private final double[] bounds;
    private final double[] multipliers;
    private final double[] stiffness;
    private double lambda;

    RowCosts(StandardForm form, Model model) {
        this.form = form;
        this.loss = model.loss();
        this.penalty = model.penalty();
        this.y = form.y();
        this.n = y.length;
        this.firstKink = loss.isAbsolute() ? 0 : n;
        this.bounds = new double[form.rows()];
        this.multipliers = new double[form.rows()];
        this.stiffness = new double[form.rows()];
        Arrays.fill(bounds, firstKink, n, 1.0 / n);
        Arrays.fill(bounds, form.firstEquality(), bounds.length, Double.POSITIVE_INFINITY);
        resetStiffness();
    }

    /** Returns the costs of a related model, with these multipliers. */
    RowCosts continuedFor(Model model) {
        RowCosts next = new RowCosts(form, model);
        next.setLambda(lambda);
        System.arraycopy(multipliers, 0, next.multipliers, 0, multipliers.length);
        System.arraycopy(stiffness, 0, next.stiffness, 0, stiffness.length);
        double least = CONCAVE_STIFFNESS * model.penalty().at(lambda).rho();
        for (int i = n; i < form.firstEquality(); i++) {
            next.stiffness[i] = Math.max(stiffness[i], least);
        }
        return next;
    }

    double lambda() {
        return lambda;
    }

    /** Side multipliers fall with λ. Those of dependent rows could otherwise stay huge, and cancel only roughly. */
    void setLambda(double lambda) {
        for (int i = n; i < multipliers.length && lambda < this.lambda; i++) {
            multipliers[i] *= lambda / this.lambda;
        }
        this.lambda = lambda;
        Arrays.fill(bounds, n, form.firstEquality(), lambda);
    }

    /** Rows from this one on have a kink. */
    int firstKink() {
        return firstKink;
    }

    /** Returns the largest curvature that an observation's row can have. */
    double observationCurvature() {
        return loss.isAbsolute() ? stiffness[0] : firstCurvature();
    }

    /** Returns that curvature before any stiffening. */
    double firstCurvature() {
        return (loss.isAbsolute() ? 1 / form.responseScale() : loss.smoothness()) / n;
    }

    /** Returns every stiffness to its first value. */
    void resetStiffness() {
        Arrays.fill(stiffness, firstKink, n, firstCurvature());
        for (int i = n; i < stiffness.length; i++) {
            double multiple = i < form.firstEquality() ? OPERATOR_STIFFNESS : EQUALITY_STIFFNESS;
            stiffness[i] = multiple * firstCurvature() / form.sideSquares()[i - n];
        }
    }

    double value(double[] u) {
        double sum = 0;
        for (int i = 0; i < firstKink; i++) {
            sum += loss.value(y[i], u[i]);
        }
        sum /= n;
        for (int i = firstKink; i < u.length; i++) {
            double slope = kinkSlope(i, u[i]);
            double shift = slope - multipliers[i];
            sum += slope * u[i] - shift * shift / (2 * stiffness[i]);
        }
        SeparableFunction function = penalty.at(lambda);
        for (int i = n; i < form.firstEquality() && !penalty.isConvex(); i++) {
            sum += function.valueAt(u[i]) - lambda * Math.abs(u[i]);
        }
        return sum;
    }

    /** Writes the gradient. A concave penalty on a row of D is its kink plus a smooth remainder. */
    void slopes(double[] u, double[] out) {
        double weight = 1.0 / n;
        for (int i = 0; i < firstKink; i++) {
            out[i] = weight * loss.slope(y[i], u[i]);
        }
        for (int i = firstKink; i < u.length; i++) {
            out[i] = kinkSlope(i, u[i]);
        }
        for (int i = n; i < form.firstEquality(); i++) {
            out[i] += Math.signum(u[i]) * (penalty.slope(lambda, u[i]) - lambda);
        }
    }

    /** Returns the second derivatives, leaving out whatever is concave. */
    double[] curvatures(double[] u) {
        double[] curvatures = new double[u.length];
        double weight = 1.0 / n;
        for (int i = 0; i < firstKink; i++) {
            curvatures[i] = weight * loss.curvature(u[i]);
        }
        for (int i = firstKink; i < u.length; i++) {
            curvatures[i] = Math.abs(multipliers[i] + stiffness[i] * u[i]) < EDGE * bounds[i] ? stiffness[i] : 0;
        }
        return curvatures;
    }

    /**
     * Returns how far a step may go. Concave costs are flat far out, where a long step would stop for no good reason: so
     * a residual may only double, and a row of D may pass its kink only by λ.
     */
    double longestStep(double[] u, double[] direction) {
        double step = Double.POSITIVE_INFINITY;
        for (int i = 0; i < n && !loss.isConvex(); i++) {
            step = Math.min(step, (Math.abs(u[i]) + form.responseScale()) / Math.abs(direction[i]));
        }
        for (int i = n; i < form.firstEquality() && !penalty.isConvex(); i++) {
            if (lambda > 0 && !isAtKink(i, u[i]) && u[i] * direction[i] <= 0) {
                step = Math.min(step, (Math.abs(u[i]) + lambda) / Math.abs(direction[i]));
            }
        }
        return step;
    }

    /** Returns how far u is from a point at which this row's slope is a true subgradient. */
    double gap(int i, double u) {
        return isAtKink(i, u) || kinkSlope(i, u) * u < 0 ? Math.abs(u) : 0;
    }

    /** Returns |Ax - z|: the length of the gaps of all rows but the equalities. */
    double gap(double[] u) {
        double sum = 0;
        for (int i = firstKink; i < form.firstEquality(); i++) {
            sum += gap(i, u[i]) * gap(i, u[i]);
        }
        return Math.sqrt(sum);
    }

    /** Takes the step of the method of multipliers, and then multiplies each stiffness by its factor. */
    void advance(double[] u, double[] factors) {
        for (int i = firstKink; i < u.length; i++) {
            multipliers[i] = kinkSlope(i, u[i]);
            stiffness[i] *= factors[i];
        }
    }

    private boolean isAtKink(int i, double u) {
        return Math.abs(multipliers[i] + stiffness[i] * u) < bounds[i];
    }

    private double kinkSlope(int i, double u) {
        double slope = multipliers[i] + stiffness[i] * u;
        return slope > bounds[i] ? bounds[i] : slope < -bounds[i] ? -bounds[i] : slope;
    }
}
