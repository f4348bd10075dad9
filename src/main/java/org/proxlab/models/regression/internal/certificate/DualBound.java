package org.proxlab.models.regression.internal.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.proxlab.models.regression.internal.model.CompensatedSum;
import org.proxlab.models.regression.internal.model.DualPoint;
import org.proxlab.models.regression.internal.model.LinearConstraints;
import org.proxlab.models.regression.internal.model.LinearTerm;
import org.proxlab.models.regression.internal.model.LossFunction;
import org.proxlab.models.regression.internal.model.Model;
import org.proxlab.models.regression.internal.model.SparseRow;

/**
 * The value of the dual problem at given multipliers, once they are made feasible: a lower bound on the optimum of a
 * convex model, whatever the multipliers are. It is computed as the objective at a nearby estimate less a sum of
 * Fenchel-Young gaps, each of which is small, so no large terms cancel.
 *
 * <p>Along a coefficient that no penalty or bound holds, the Lagrangian's gradient must be exactly 0, which doubles cannot
 * achieve. A gradient counts as 0 up to the rounding error of its own sum. The multipliers are then exactly feasible for
 * predictors that differ from the given ones by about that share, {@link RoundingAllowance#level}, of each centred column's length.
 */
final class DualBound {
    /** The multipliers of D and the constraints are added up with more than 100 bits, of which this trusts 80. */
    private static final double TERM_ROUNDING = 0x1p-80;

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Certificate near;
    private final Model model;
    private final double[] beta;
    private final List<LinearTerm> terms;
    private final DualPoint dual;
    private final double[] gradient;

    /** The coefficients that can add to the gap: all but those at 0 whose gradient is within the slope of the penalty. */
    private final int[] critical;

    private final double[] allowances;
    private final double slopeSize;

    private DualBound(Certificate near, List<LinearTerm> terms, DualPoint dual) {
        this.near = near;
        this.model = near.model();
        this.beta = near.estimate().coefficients();
        this.terms = terms;
        this.dual = dual;
        this.slopeSize = slopeSize(dual.observations(), model.data().weights());
        double[] limits = new double[beta.length];
        for (int j = 0; j < beta.length; j++) {
            limits[j] = beta[j] == 0 ? near.lambda() * model.penaltyWeight(j) : 0;
        }
        this.gradient = dual.gradient(model, terms, limits);
        this.critical = critical(limits);
        this.allowances = allowances();
    }

    private int[] critical(double[] limits) {
        int[] found = new int[beta.length];
        int count = 0;
        for (int j = 0; j < beta.length; j++) {
            if (!(Math.abs(gradient[j]) < limits[j])) {
                found[count++] = j;
            }
        }
        return Arrays.copyOf(found, count);
    }

    private double[] allowances() {
        double[] allowances = new double[beta.length];
        double share = RoundingAllowance.level(model) * slopeSize;
        for (int j : critical) {
            allowances[j] = share * model.columnSize(j);
        }
        for (int i = 0; i < terms.size(); i++) {
            SparseRow row = terms.get(i).row();
            double size = TERM_ROUNDING * Math.abs(dual.terms().get(i).value());
            for (int k = 0; k < row.columns().length; k++) {
                allowances[row.columns()[k]] += size * Math.abs(row.entries()[k]);
            }
        }
        return allowances;
    }

    /** Returns the bound, which is -∞ if the multipliers cannot be made feasible. */
    static double of(Certificate near, DualPoint given) {
        List<LinearTerm> terms = near.model().linearTerms(near.lambda());
        // A multiplier of D beyond λ is cheaper to clip if λ is as small as its rounding, and otherwise to scale down.
        DualPoint clipped = clip(near.model(), terms, given, true);
        DualPoint unclipped = clip(near.model(), terms, given, false);
        double bound = new DualBound(near, terms, clipped).value();
        return clipped.terms().equals(unclipped.terms())
                ? bound
                : Math.max(bound, new DualBound(near, terms, unclipped).value());
    }

    private static DualPoint clip(Model model, List<LinearTerm> terms, DualPoint given, boolean withOperator) {
        double[] y = model.data().y();
        double[] weights = model.data().weights();
        double[] w = new double[y.length];
        for (int i = 0; i < w.length; i++) {
            w[i] = clamp(
                    given.observations()[i],
                    weights[i] * model.loss().lowSlope(y[i]),
                    weights[i] * model.loss().highSlope(y[i]));
        }
        List<CompensatedSum> z = new ArrayList<>(given.terms());
        for (int i = 0; i < z.size(); i++) {
            LinearTerm term = terms.get(i);
            double value = z.get(i).value();
            double inside = clamp(value, term.lowSlope(), term.highSlope());
            if (inside != value && (withOperator || term.isConstraint())) {
                z.set(i, CompensatedSum.of(inside));
            }
        }
        return new DualPoint(w, z);
    }

    private static double slopeSize(double[] w, double[] weights) {
        double sum = 0;
        for (int i = 0; i < w.length; i++) {
            sum += w[i] * (w[i] / weights[i]);
        }
        return Math.sqrt(sum);
    }

    private double value() {
        if (model.hasIntercept() && !(Math.abs(dual.total()) <= RoundingAllowance.level(model) * slopeSize)) {
            return -INFINITY;
        }
        double shrink = shrink();
        double gap = observationGaps(shrink) + termGaps(shrink);
        for (int j : critical) {
            gap += coefficientGap(j, shrink * gradient[j], shrink * allowances[j]);
        }
        return Double.isNaN(gap) ? -INFINITY : near.objective() - gap;
    }

    /** Returns the largest factor, up to 1, that brings the multipliers within the slopes of the penalty. */
    private double shrink() {
        double excess = 1;
        for (int i = 0; i < terms.size(); i++) {
            double size = Math.abs(dual.terms().get(i).value());
            excess = size > excess * terms.get(i).highSlope()
                    ? size / terms.get(i).highSlope()
                    : excess;
        }
        LinearConstraints constraints = model.constraints();
        for (int j : critical) {
            double slope = near.lambda() * model.penaltyWeight(j);
            double pull = Math.abs(gradient[j]) - allowances[j];
            if (slope > 0
                    && pull > excess * slope
                    && beta[j] != (gradient[j] > 0 ? constraints.low() : constraints.high())[j]) {
                excess = pull / slope;
            }
        }
        return excess == 1 ? 1 : (1 - 4 * Math.ulp(1.0)) / excess;
    }

    private double observationGaps(double shrink) {
        LossFunction loss = model.loss();
        double[] y = model.data().y();
        double[] weights = model.data().weights();
        double[] u = near.residuals();
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            double slope = shrink * dual.observations()[i] / weights[i];
            sum += weights[i] * (loss.value(y[i], u[i]) + loss.conjugate(y[i], slope) - slope * u[i]);
        }
        return sum;
    }

    private double termGaps(double shrink) {
        double sum = 0;
        for (int i = 0; i < terms.size(); i++) {
            LinearTerm term = terms.get(i);
            double residual = term.residual(beta);
            double value = term.isConstraint() ? 0 : near.lambda() * Math.abs(residual);
            sum += value - shrink * dual.terms().get(i).value() * residual;
        }
        return sum;
    }

    /** Returns by how much slope · |t| + g · t falls from t = β_j to its minimum within the bounds. */
    private double coefficientGap(int j, double g, double allowance) {
        double slope = near.lambda() * model.penaltyWeight(j);
        double t = beta[j];
        double low = model.constraints().low()[j];
        double high = model.constraints().high()[j];
        double optimal = -clamp(
                -g, t == low ? -INFINITY : t > 0 ? slope : -slope, t == high ? INFINITY : t < 0 ? -slope : slope);
        double forgiven = clamp(optimal, g - allowance, g + allowance);
        double gap = Math.abs((forgiven - g) * t);
        if (forgiven == optimal) {
            return gap;
        }
        double best = forgiven > slope ? low : forgiven < -slope ? high : clamp(0, low, high);
        return Double.isInfinite(best)
                ? INFINITY
                : gap + slope * (Math.abs(t) - Math.abs(best)) + forgiven * (t - best);
    }

    private static double clamp(double value, double low, double high) {
        return value < low ? low : value > high ? high : value;
    }
}
