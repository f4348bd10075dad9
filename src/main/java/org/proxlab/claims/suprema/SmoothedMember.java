package org.proxlab.claims.suprema;

import org.proxlab.check.Draw;

/** One scalar function with a point and an admissible step. */
record SmoothedMember(AbsPlusQuadratic f, double x, double mu) {
    static SmoothedMember draw(Draw draw) {
        double mu = draw.logBetween("mu", 0.01, 10);
        return new SmoothedMember(AbsPlusQuadratic.draw(draw, 1, 0.95 / mu).get(0), draw.real("x", 5), mu);
    }

    /** Returns 1 / (1 - mu rho). */
    double magnification() {
        return 1 / (1 - mu * f.rho());
    }

    DirectProx direct() {
        return DirectProx.of(f, x, mu);
    }
}
