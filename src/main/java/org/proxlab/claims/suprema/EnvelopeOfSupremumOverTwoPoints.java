package org.proxlab.claims.suprema;

/** The parameter set must be convex: f_c = c y over c in {-1, 1}. */
final class EnvelopeOfSupremumOverTwoPoints extends MinimaxRefutation {
    EnvelopeOfSupremumOverTwoPoints() {
        super(new double[] {-1, 1}, 1);
    }

    @Override
    double member(double c, double y) {
        return c * y;
    }
}
