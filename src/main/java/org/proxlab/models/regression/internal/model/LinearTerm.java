package org.proxlab.models.regression.internal.model;

/**
 * A term of the objective with one kink: with t = row · β - level, it is lowSlope · t below 0 and highSlope · t above. A
 * row of D has the slopes -λ and λ, an equality -∞ and ∞, and an inequality 0 and ∞.
 */
public record LinearTerm(SparseRow row, double level, double lowSlope, double highSlope) {
    public boolean isConstraint() {
        return highSlope == Double.POSITIVE_INFINITY;
    }

    public double residual(double[] coefficients) {
        return row.residual(coefficients, level);
    }
}
