package org.proxlab.claims.suprema;

/** Some bound on gamma is needed: at five times the printed one, y^k alternates between -1/6 and 1/6 for ever. */
final class FixedPointIterationWithLongStep extends FixedPointRefutation {
    FixedPointIterationWithLongStep() {
        super(5);
    }

    @Override
    double relaxation(int k) {
        return 0.5;
    }
}
