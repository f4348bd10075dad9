package org.proxlab.claims.robust;

import org.proxlab.check.Comparison;

/**
 * The function -(curvature |x|² + slope |x| + constant), which lies below a g and so decides which penalty weights make
 * the objective coercive.
 */
record RadialMinorant(double curvature, double slope, double constant) {
    /** Returns how far below 0 it is at this |x|. */
    double depth(double length) {
        return (curvature * length + slope) * length + constant;
    }

    /** Returns its Moreau envelope, which lies below that of g. */
    RadialMinorant smoothed(double mu) {
        double kappa = 1 / (1 - 2 * curvature * mu);
        return new RadialMinorant(kappa * curvature, kappa * slope, constant + kappa * mu * slope * slope / 2);
    }

    /** Returns the penalty weight that exceeds the threshold by this margin. */
    double weight(double margin) {
        return 2 * curvature * (1 + margin);
    }

    /**
     * States the growth that the {@link #weight} of this margin gives an objective, at some distance from a set that lies
     * within {@code radius} of 0. At distance 0 it states only that the objective stays above a constant.
     */
    Comparison grows(double objective, double distance, double radius, double margin) {
        double steepest = slope + 2 * curvature * radius;
        double floor = depth(radius) + steepest * steepest / (2 * curvature * margin);
        return Comparison.atMost(curvature * margin * distance * distance / 2 - objective, floor)
                .summedFrom(objective, depth(radius + distance));
    }
}
