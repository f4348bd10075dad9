package org.proxlab.models.regression.internal.activeset;

import java.util.List;
import org.proxlab.models.regression.internal.certificate.Certificate;

/**
 * When a gradient or a gap on an {@link ActiveSet} counts as zero. Each is held against the terms that were added up to make
 * it, so that no decision depends on the units of a column or of the response.
 */
final class Tolerances {
    /** A residual that should be 0, such as that of an equality, is driven down to this share of its terms. */
    private static final double EXACT = 1e-12;

    /** A value whose effect on every row is below this share counts as 0: the rounds approach 0 but never reach it. */
    private static final double NEGLIGIBLE = 1e-10;

    /** Where a fit interpolates, all slopes vanish; their scale stops at this share of the empty model's. */
    private static final double SMALLEST_SLOPES = 1e-3;

    private final ActiveSet active;
    private final StandardForm form;

    private final double[] rowSizes;
    private final double responseNorm;
    private final double smallestSlopeNorm;
    private double tolerance;
    private double exact;
    private double slopeNorm;
    private double predictionNorm;

    Tolerances(ActiveSet active) {
        this.active = active;
        this.form = active.form();
        this.rowSizes = new double[form.rows()];
        this.responseNorm = Math.sqrt(form.observations()) * form.responseScale();
        this.smallestSlopeNorm = SMALLEST_SLOPES * active.costs().firstCurvature() * responseNorm;
    }

    void set(double tolerance) {
        this.tolerance = tolerance;
        this.exact = Math.max(Certificate.SMALLEST_TOLERANCE, Math.min(EXACT, tolerance));
    }

    boolean areAttainable() {
        return tolerance >= Certificate.SMALLEST_TOLERANCE;
    }

    /** Measures the active set's present slopes. */
    void measureSlopes() {
        double[] weights = active.model().data().weights();
        double[] w = active.w();
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += w[i] * w[i] / weights[i];
        }
        slopeNorm = Math.max(Math.sqrt(sum / weights.length), smallestSlopeNorm);
    }

    double slopeNorm() {
        return slopeNorm;
    }

    /** Returns the gradient to aim for: the tolerance times the penalty's slope, and all but 0 where there is none. */
    double allowance(Variable variable) {
        return allowance(active.penaltySlope(variable, variable.value), gradientTerms(variable));
    }

    /** Returns a lower bound on the allowance of a coordinate whose column is not at hand. */
    double allowance(int coordinate, double penaltySlope) {
        return allowance(penaltySlope, form.design().norm(coordinate) * slopeNorm);
    }

    private double allowance(double penaltySlope, double terms) {
        return Math.max(exact * terms, tolerance * Math.min(penaltySlope, terms));
    }

    /** Returns whether a gradient meets the tolerance, though perhaps not the allowance. */
    boolean isAcceptable(Variable variable) {
        return Math.abs(variable.gradient) <= Math.max(tolerance, exact) * gradientTerms(variable);
    }

    private double gradientTerms(Variable variable) {
        double[] w = active.w();
        double sum = variable.norm * slopeNorm;
        // A concave penalty's slope on a row of D is a difference, of which one term is λ.
        double cancelled =
                active.model().penalty().isConvex() ? 0 : active.costs().lambda();
        for (int i = form.observations(); i < w.length; i++) {
            sum += Math.abs(variable.column[i]) * Math.max(Math.abs(w[i]), i < form.firstConstraint() ? cancelled : 0);
        }
        return sum;
    }

    /** Measures the terms in each row of u. */
    void measureRows() {
        predictionNorm = responseNorm;
        List<Variable> support = active.support();
        for (Variable variable : support) {
            predictionNorm = Math.max(predictionNorm, variable.norm * Math.abs(variable.value));
        }
        int n = form.observations();
        for (int i = 0; i < rowSizes.length; i++) {
            rowSizes[i] = Math.abs(form.offsets()[i]) + (i < n ? predictionNorm / Math.sqrt(n) : sideTerms(i, support));
        }
    }

    /**
     * Returns the size against which row i's gap is measured: the sum of |entry · value| over the support. If the row's
     * offset is 0, that sum can tend to 0, and no gap would be small enough. Such a row gets a floor, the smaller of
     * two sizes: its least term if each variable alone were as large as the predictions, and the gap that would cost as
     * much as the loss at the row's multiplier.
     */
    private double sideTerms(int i, List<Variable> support) {
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        for (Variable variable : support) {
            double entry = Math.abs(variable.column[i]);
            if (entry > 0) {
                sum += entry * Math.abs(variable.value);
                least = Math.min(least, entry / variable.norm);
            }
        }
        double price = Math.max(active.costs().lambda(), Math.abs(active.w()[i]));
        return form.offsets()[i] == 0 ? sum + predictionNorm * Math.min(least, slopeNorm / price) : sum;
    }

    /** Returns by how much a row may miss. */
    double allowedGap(int i) {
        return exact * rowSizes[i];
    }

    /** Well below the allowed gap, since no step removes the rounding by which dependent rows disagree. */
    double allowedDrift(int i) {
        return allowedGap(i) / 16;
    }

    /** Returns whether a row is at 0, to the accuracy that the multiplier rounds reach. */
    boolean isNegligible(int i) {
        return Math.abs(active.u()[i]) <= NEGLIGIBLE * rowSizes[i];
    }

    /** Returns whether so small a change of a variable is lost in every row. */
    boolean isNegligible(Variable variable, double value) {
        int n = form.observations();
        boolean negligible = variable.norm * Math.abs(value) <= NEGLIGIBLE * predictionNorm;
        for (int i = n; negligible && i < rowSizes.length; i++) {
            negligible = Math.abs(variable.column[i] * value) <= NEGLIGIBLE * rowSizes[i];
        }
        return negligible;
    }
}
