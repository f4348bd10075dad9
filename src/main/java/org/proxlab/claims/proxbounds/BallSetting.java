package org.proxlab.claims.proxbounds;

import org.proxlab.check.Draw;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.Ball;

/** The data of Proposition A.2, with the ball of this radius as S, and the constants of its proof for x0 = 0. */
record BallSetting(TestFunction g, AffineMinorant minorant, double radius, double[] x, double share) {
    static BallSetting draw(Draw draw) {
        TestFunction g = TestFunction.draw(draw, BaseFunction.FINITE);
        double radius = draw.logBetween("radius", 0.1, 10);
        double[] x = draw.given("x", new Ball(radius).project(draw.vector("towards x", g.dimension(), radius)));
        return new BallSetting(g, AffineMinorant.draw(draw, g), radius, x, draw.between("mu / mu0", 0.001, 0.999));
    }

    /** Returns ℓ, a Lipschitz constant of g within distance 1 of S. */
    double ell() {
        return g.lipschitzWithin(radius + 1);
    }

    /** Returns what the proof bounds -g(prox) by, apart from the move, at points of this norm. */
    double drop(double norm) {
        double offset = ProxSetting.offset(g, new double[g.dimension()]);
        return 2 * g.rho() * (offset + 5 * norm * norm) + Vectors.norm(minorant.slope()) * norm - minorant.beta();
    }

    /** Returns m̃², for which |x - prox(x)|² ≤ mu m̃² all over S. */
    double squaredMoveRate() {
        double highest = g.value(new double[g.dimension()]) + radius * g.lipschitzWithin(radius);
        return 4 * (highest + Vectors.squaredNorm(minorant.slope()) + drop(radius));
    }

    double mu() {
        return share * Math.min(minorant.stepLimit(), 1 / squaredMoveRate());
    }
}
