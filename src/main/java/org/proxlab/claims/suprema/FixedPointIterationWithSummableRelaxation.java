package org.proxlab.claims.suprema;

/** The alpha_k must not have a finite sum: with alpha_k = 1 / (k + 2)², y^k stops short of the prox. */
final class FixedPointIterationWithSummableRelaxation extends FixedPointRefutation {
    FixedPointIterationWithSummableRelaxation() {
        super(0.5);
    }

    @Override
    double relaxation(int k) {
        return 1 / Math.pow(k + 2, 2);
    }
}
