package org.proxlab.models.regression.internal.activeset;

import java.util.Arrays;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.models.regression.internal.model.LinearTerm;
import org.proxlab.models.regression.internal.model.LossFunction;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.PenaltyFunction;

/**
 * The cost of u = Mx - offsets in an augmented Lagrangian, a differentiable sum over the rows of a {@link StandardForm}.
 *
 * <p>Some rows have a kink at 0, with one slope below it and one above: a piecewise linear loss, a row of D (∓λ), an
 * equality (∓∞) and an inequality (0 and ∞). Each is replaced by its shifted Moreau envelope, whose slope is multiplier +
 * stiffness · u, cut off at those two.
 */
final class RowCosts {
    /** The first stiffness of a constraint and of a row of D, as multiples of the curvature of the loss. */
    private static final double CONSTRAINT_STIFFNESS = 1e5;

    private static final double OPERATOR_STIFFNESS = 1;

    /** A row of D is this much stiffer than its penalty is concave, or smoothing would move the penalty's valleys. */
    private static final double CONCAVE_STIFFNESS = 1e3;

    /** A row on the edge of its curved part counts as curved: a step inwards might be too short to register. */
    private static final double EDGE = 1e-11;

    private final StandardForm form;
    private final LossFunction loss;
    private final PenaltyFunction penalty;
    private final double[] y;
    private final int n;
    private final int firstKink;
    private final double[] weights;
    private final double[] lowSlopes;
    private final double[] highSlopes;
    private final double[] multipliers;
    private final double[] stiffness;
    private double lambda;

    RowCosts(StandardForm form, Model model) {
        this.form = form;
        this.loss = model.loss();
        this.penalty = model.penalty();
        this.y = form.y();
        this.n = y.length;
        this.firstKink = loss.isPiecewiseLinear() ? 0 : n;
        this.weights = model.data().weights();
        this.lowSlopes = new double[form.rows()];
        this.highSlopes = new double[form.rows()];
        this.multipliers = new double[form.rows()];
        this.stiffness = new double[form.rows()];
        for (int i = firstKink; i < n; i++) {
            lowSlopes[i] = weights[i] * loss.lowSlope(y[i]);
            highSlopes[i] = weights[i] * loss.highSlope(y[i]);
        }
        int row = form.firstConstraint();
        for (LinearTerm constraint : form.constraintRows()) {
            lowSlopes[row] = constraint.lowSlope();
            highSlopes[row++] = constraint.highSlope();
        }
        resetStiffness();
    }

    /** Returns the costs of a related model, with these multipliers. */
    RowCosts continuedFor(Model model) {
        RowCosts next = new RowCosts(form, model);
        next.setLambda(lambda);
        System.arraycopy(multipliers, 0, next.multipliers, 0, multipliers.length);
        Arrays.setAll(next.stiffness, i -> Math.max(stiffness[i], next.leastStiffness(i)));
        return next;
    }

    private double leastStiffness(int i) {
        return i >= n && i < form.firstConstraint()
                ? CONCAVE_STIFFNESS * penalty.at(1).rho()
                : 0;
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
        Arrays.fill(lowSlopes, n, form.firstConstraint(), -lambda);
        Arrays.fill(highSlopes, n, form.firstConstraint(), lambda);
    }

    /** Rows from this one on have a kink. */
    int firstKink() {
        return firstKink;
    }

    /** Returns the largest curvature that the row of an observation of mean weight can have. */
    double observationCurvature() {
        return loss.isPiecewiseLinear() ? stiffness[0] / (n * weights[0]) : firstCurvature();
    }

    /** Returns that curvature before any stiffening. */
    double firstCurvature() {
        return (loss.isPiecewiseLinear() ? 1 / form.responseScale() : loss.smoothness()) / n;
    }

    /** Returns every stiffness to its first value. */
    void resetStiffness() {
        for (int i = firstKink; i < n; i++) {
            stiffness[i] = n * weights[i] * firstCurvature();
        }
        for (int i = n; i < stiffness.length; i++) {
            double multiple = i < form.firstConstraint() ? OPERATOR_STIFFNESS : CONSTRAINT_STIFFNESS;
            stiffness[i] = Math.max(leastStiffness(i), multiple * firstCurvature() / form.sideSquares()[i - n]);
        }
    }

    double value(double[] u) {
        double sum = 0;
        for (int i = 0; i < firstKink; i++) {
            sum += weights[i] * loss.value(y[i], u[i]);
        }
        for (int i = firstKink; i < u.length; i++) {
            double slope = kinkSlope(i, u[i]);
            double shift = slope - multipliers[i];
            sum += slope * u[i] - shift * shift / (2 * stiffness[i]);
        }
        SeparableFunction function = penalty.at(lambda);
        for (int i = n; i < form.firstConstraint() && !penalty.isConvex(); i++) {
            sum += function.valueAt(u[i]) - lambda * Math.abs(u[i]);
        }
        return sum;
    }

    /** Writes the gradient. A concave penalty on a row of D is its kink plus a smooth remainder. */
    void slopes(double[] u, double[] out) {

        for (int i = 0; i < firstKink; i++) {
            out[i] = weights[i] * loss.slope(y[i], u[i]);
        }
        for (int i = firstKink; i < u.length; i++) {
            out[i] = kinkSlope(i, u[i]);
        }
        for (int i = n; i < form.firstConstraint(); i++) {
            out[i] += Math.signum(u[i]) * (penalty.slope(lambda, u[i]) - lambda);
        }
    }

    /** Returns the second derivatives, leaving out whatever is concave. */
    double[] curvatures(double[] u) {
        double[] curvatures = new double[u.length];

        for (int i = 0; i < firstKink; i++) {
            curvatures[i] = weights[i] * loss.curvature(u[i]);
        }
        for (int i = firstKink; i < u.length; i++) {
            double slope = multipliers[i] + stiffness[i] * u[i];
            double edge = EDGE * Math.max(Math.abs(slope), Math.abs(multipliers[i]));
            boolean curved =
                    slope >= lowSlopes[i] - edge && slope < highSlopes[i] + edge && lowSlopes[i] < highSlopes[i];
            curvatures[i] = curved ? stiffness[i] : 0;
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
        for (int i = n; i < form.firstConstraint() && !penalty.isConvex(); i++) {
            if (lambda > 0 && !isAtKink(i, u[i]) && u[i] * direction[i] <= 0) {
                step = Math.min(step, (Math.abs(u[i]) + lambda) / Math.abs(direction[i]));
            }
        }
        return step;
    }

    /** Returns how far u is from a point at which this row's slope is a true subgradient. */
    double gap(int i, double u) {
        return kinkSlope(i, u) == (u < 0 ? lowSlopes : highSlopes)[i] ? 0 : Math.abs(u);
    }

    /** Returns |Ax - z|: the length of the gaps of all rows but the constraints. */
    double gap(double[] u) {
        double sum = 0;
        for (int i = firstKink; i < form.firstConstraint(); i++) {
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
        double slope = multipliers[i] + stiffness[i] * u;
        return lowSlopes[i] < slope && slope < highSlopes[i];
    }

    private double kinkSlope(int i, double u) {
        double slope = multipliers[i] + stiffness[i] * u;
        return slope > highSlopes[i] ? highSlopes[i] : slope < lowSlopes[i] ? lowSlopes[i] : slope;
    }
}
