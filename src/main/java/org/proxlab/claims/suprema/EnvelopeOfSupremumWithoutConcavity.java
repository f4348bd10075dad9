package org.proxlab.claims.suprema;

/** The members must be concave in the parameter: f_c = c y + c² - 1 over c in [-1, 1]. */
final class EnvelopeOfSupremumWithoutConcavity extends MinimaxRefutation {
    EnvelopeOfSupremumWithoutConcavity() {
        super(QUARTERS, 1);
    }

    @Override
    double member(double c, double y) {
        return c * y + c * c - 1;
    }
}
