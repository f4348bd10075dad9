package org.proxlab.solver;

import java.util.OptionalDouble;
import org.proxlab.linear.Vectors;

/**
 * The mu of the first round. One that is too large costs a few short rounds, but one that is lost in the rounding of
 * the prox makes any start look critical, so in doubt it errs upwards.
 */
final class FirstMu {
    /** A guess grows by this factor while the prox moves its argument by less than the inverse share. */
    private static final double WIDER = 1e12;

    /** A wider mu suits g if the envelope keeps this share of its slope. */
    private static final double STILL_STEEP = 1e-3;

    private FirstMu() {}

    /** Balances the envelope against the curvature of h, or failing that looks at g near Ax. */
    static double choose(AugmentedLagrangian function, Curvatures curvatures, double[] x) {
        OptionalDouble balanced = curvatures.balancedMu();
        double[] image = function.a.apply(x);
        if (balanced.isPresent() || !Candidate.isBounded(image)) {
            return function.allowed(balanced.orElse(1));
        }
        return movingProx(function, image).orElse(function.allowed(1));
    }

    /** Returns a mu of at least 1 whose prox moves the point by more than rounding, if there is one. */
    private static OptionalDouble movingProx(AugmentedLagrangian function, double[] image) {
        for (double mu = 1; mu <= function.steps.cap(); mu *= WIDER) {
            double slope = slope(function, image, mu);
            if (mu * slope > Vectors.norm(image) / WIDER) {
                // Polyak's step, which would bring g to 0 at this slope.
                double polyak = Math.abs(function.g.value(image)) / slope / slope;
                boolean suits = mu < polyak
                        && polyak <= function.steps.cap()
                        && slope(function, image, polyak) > STILL_STEEP * slope;
                return OptionalDouble.of(suits ? polyak : mu);
            }
        }
        return OptionalDouble.empty();
    }

    private static double slope(AugmentedLagrangian function, double[] image, double mu) {
        return Vectors.distance(function.g.prox(image, mu), image) / mu;
    }
}
