package org.proxlab.claims.proxbounds;

import java.util.List;
import org.proxlab.check.Draw;
import org.proxlab.linear.Vectors;

/** The data of Proposition A.1: g, a point x, a point x0 of the domain, and a step as a share of its limit. */
record ProxSetting(TestFunction g, AffineMinorant minorant, double[] x, double[] x0, double share) {
    static ProxSetting draw(Draw draw) {
        TestFunction g = TestFunction.draw(draw, List.of(BaseFunction.values()));
        return new ProxSetting(
                g,
                AffineMinorant.draw(draw, g),
                draw.vector("x", g.dimension(), 30),
                g.drawPoint(draw, "x0"),
                draw.between("mu / mu0", 0.001, 0.999));
    }

    double mu() {
        return share * minorant.stepLimit();
    }

    /** Returns the constant M. */
    static double offset(TestFunction g, double[] x0) {
        return Math.max(0, g.value(x0)) + 2 * Vectors.squaredNorm(x0) + 0.5;
    }

    double bound() {
        return 4 * (offset(g, x0) + 5 * Vectors.squaredNorm(x));
    }

    double termSize() {
        return minorant.termSize(g, Vectors.norm(x) + Vectors.norm(x0));
    }
}
