package org.proxlab.models.dispersion;

import org.proxlab.linear.Vectors;
import org.proxlab.models.Region;
import org.proxlab.models.dispersion.ActiveSetAscent.LocalMaximum;
import org.proxlab.models.dispersion.WorkingSet.Multiplier;

/**
 * The convex relaxation: with |x - c|² replaced by r², for the ball of centre c and radius r that holds the region, each
 * squared distance becomes affine and their minimum concave.
 *
 * @param maximiser where the relaxation is largest
 * @param bound at least the squared distance of every feasible point
 */
record Relaxation(double[] maximiser, double bound) {
    private static final double MEETING = 1e-9;

    static boolean meets(double objective, double bound) {
        return bound - objective <= MEETING * bound;
    }

    static Relaxation of(double[][] points, Region region, NormalisedProblem normalised, Cutoff cutoff) {
        LocalMaximum maximum = ActiveSetAscent.relaxed(normalised, normalised.coordinatesNear(region.centre()), cutoff);
        double[] weights = new double[points.length];
        for (Multiplier multiplier : maximum.multipliers()) {
            if (multiplier.function() < normalised.points()) {
                weights[normalised.source(multiplier.function())] = multiplier.value();
            }
        }
        return new Relaxation(normalised.pointAt(maximum.y()), bound(points, region, weights));
    }

    /** A minimum is at most any weighted mean, so poor weights loosen the bound but cannot make it wrong. */
    static double bound(double[][] points, Region region, double[] weights) {
        double[] centre = region.centre();
        double total = Vectors.sum(weights);
        double atCentre = region.radius() * region.radius();
        double[] slope = new double[centre.length];
        for (int i = 0; i < points.length; i++) {
            if (weights[i] > 0) {
                double[] away = Vectors.minus(centre, points[i]);
                atCentre += weights[i] / total * Vectors.squaredNorm(away);
                Vectors.addScaled(2 * weights[i] / total, away, slope);
            }
        }
        return atCentre + (region.support(slope) - Vectors.dot(slope, centre));
    }
}
