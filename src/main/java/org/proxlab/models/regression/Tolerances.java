package org.proxlab.models.regression;

import java.util.Arrays;
import org.proxlab.linear.Vectors;

/**
 * When a gradient or a gap on a {@link Face} counts as zero. Each is held against the terms that were added up to make
 * it, so that no decision depends on the units of a column or of the response.
 */
final class Tolerances {
    /** What must vanish, such as the miss of an equality, is driven down to this share of its terms. */
    private static final double EXACT = 1e-12;

    /** No tolerance below this can be met. */
    private static final double ROUNDING = 1e-14;

    /** A value whose effect on every row is below this share is what the multipliers left of a zero. */
    private static final double NEGLIGIBLE = 1e-10;

    /** Where a fit interpolates, all slopes vanish; their yardstick stops at this share of the empty model's. */
    private static final double SMALLEST_SLOPES = 1e-3;

    private final Face face;
    private final Layout layout;
    private final double tolerance;
    private final double exact;
    private final double[] rowSizes;
    private final double responseNorm;
    private final double smallestSlopeNorm;
    private double slopeNorm;
    private double predictionNorm;

    Tolerances(Face face, double tolerance) {
        this.face = face;
        this.layout = face.layout();
        this.tolerance = tolerance;
        this.exact = Math.max(ROUNDING, Math.min(EXACT, tolerance));
        this.rowSizes = new double[layout.rows()];
        this.responseNorm = Math.sqrt(layout.observations()) * layout.responseScale();
        this.smallestSlopeNorm = SMALLEST_SLOPES * face.costs().firstCurvature() * responseNorm;
    }

    /** Returns the same tolerances for another face. */
    Tolerances on(Face other) {
        return new Tolerances(other, tolerance);
    }

    boolean areAttainable() {
        return tolerance >= ROUNDING;
    }

    /** Takes the measure of the face's present slopes. */
    void measureSlopes() {
        double norm = Vectors.norm(Arrays.copyOf(face.w(), layout.observations()));
        slopeNorm = Math.max(norm, smallestSlopeNorm);
    }

    double slopeNorm() {
        return slopeNorm;
    }

    /** Returns the gradient to aim for: the tolerance times the penalty's slope, and all but 0 where there is none. */
    double allowance(Member member) {
        return allowance(face.penaltySlope(member, member.value), gradientTerms(member));
    }

    /** Returns a lower bound on the allowance of a coordinate whose column is not at hand. */
    double allowance(int coordinate, double penaltySlope) {
        return allowance(penaltySlope, layout.design().norm(coordinate) * slopeNorm);
    }

    private double allowance(double penaltySlope, double terms) {
        return Math.max(exact * terms, tolerance * Math.min(penaltySlope, terms));
    }

    /** Returns whether a gradient meets the tolerance, though perhaps not the allowance. */
    boolean isAcceptable(Member member) {
        return Math.abs(member.gradient) <= Math.max(tolerance, exact) * gradientTerms(member);
    }

    private double gradientTerms(Member member) {
        double[] w = face.w();
        double sum = member.norm * slopeNorm;
        // A concave penalty's slope on a row of D is a difference, of which one term is λ.
        double cancelled = face.model().penalty().isConvex() ? 0 : face.costs().lambda();
        for (int i = layout.observations(); i < w.length; i++) {
            sum += Math.abs(member.column[i]) * Math.max(Math.abs(w[i]), i < layout.firstEquality() ? cancelled : 0);
        }
        return sum;
    }

    /** Takes the measure of the terms in each row of u. */
    void measureRows() {
        predictionNorm = responseNorm;
        for (Member member : face.members()) {
            predictionNorm = Math.max(predictionNorm, member.norm * Math.abs(member.value));
        }
        int n = layout.observations();
        for (int i = 0; i < rowSizes.length; i++) {
            rowSizes[i] = Math.abs(layout.offsets()[i]) + (i < n ? predictionNorm / Math.sqrt(n) : sideTerms(i));
        }
    }

    /**
     * In a row without an offset the terms may all tend to 0, so one is added: the least that a member as large as the
     * predictions would contribute, or the miss that would cost the whole objective if that is less.
     */
    private double sideTerms(int i) {
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        for (Member member : face.members()) {
            double entry = Math.abs(member.column[i]);
            if (entry > 0) {
                sum += entry * Math.abs(member.value);
                least = Math.min(least, entry / member.norm);
            }
        }
        double price = Math.max(face.costs().lambda(), Math.abs(face.w()[i]));
        return layout.offsets()[i] == 0 ? sum + predictionNorm * Math.min(least, slopeNorm / price) : sum;
    }

    /** Returns by how much a row may miss. */
    double allowedGap(int i) {
        return exact * rowSizes[i];
    }

    /** Well below the allowed gap, since dependent rows cannot close what rounding has put between them. */
    double allowedDrift(int i) {
        return allowedGap(i) / 16;
    }

    boolean isNegligible(int i) {
        return Math.abs(face.u()[i]) <= NEGLIGIBLE * rowSizes[i];
    }

    boolean isNegligible(Member member, double value) {
        int n = layout.observations();
        boolean negligible = member.norm * Math.abs(value) <= NEGLIGIBLE * predictionNorm;
        for (int i = n; negligible && i < rowSizes.length; i++) {
            negligible = Math.abs(member.column[i] * value) <= NEGLIGIBLE * rowSizes[i];
        }
        return negligible;
    }
}
