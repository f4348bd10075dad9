package org.proxlab.claims.proxbounds;

import org.proxlab.check.Draw;
import org.proxlab.linear.Vectors;

/** An affine minorant ⟨slope, ·⟩ + beta of g + rho |·|² / 2, and the constants that the proofs derive from it. */
record AffineMinorant(double[] slope, double beta, double rho) {
    /** Draws the tangent at some point of the domain. */
    static AffineMinorant draw(Draw draw, TestFunction g) {
        double[] point = g.drawPoint(draw, "tangent point");
        double[] slope = Vectors.combine(1, g.subgradient(point), g.rho(), point);
        double height = g.value(point) + g.rho() * Vectors.squaredNorm(point) / 2;
        return new AffineMinorant(slope, height - Vectors.dot(slope, point), g.rho());
    }

    double at(double[] x) {
        return Vectors.dot(slope, x) + beta;
    }

    /** Returns the θ of (44). */
    double theta() {
        return Math.max(Vectors.squaredNorm(slope) - 2 * beta, 1 + rho);
    }

    /** Returns the step limit that the proof of Proposition A.1 chooses. */
    double stepLimit() {
        return Math.min(1 / (2 * theta()), 1 / (1 + theta()));
    }

    /** Returns a bound on the terms that went into it, at points of this norm. */
    double termSize(TestFunction g, double radius) {
        double reach = Math.max(radius, TestFunction.REACH * Math.sqrt(g.dimension()));
        return g.termSize(reach) + Vectors.norm(slope) * (reach + Vectors.norm(slope));
    }
}
