package org.proxlab.claims.suprema;

/** The step must stay below 1 / rho: f_c = c y - y² / 2 on [-1, 1], over c in [-1, 1], with mu = 2. */
final class EnvelopeOfSupremumWithLongStep extends MinimaxRefutation {
    EnvelopeOfSupremumWithLongStep() {
        super(QUARTERS, 2);
    }

    @Override
    double member(double c, double y) {
        return c * y - y * y / 2;
    }
}
