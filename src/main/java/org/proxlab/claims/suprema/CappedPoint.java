package org.proxlab.claims.suprema;

import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.linear.Vectors;

/** A point, and a capped simplex that has room for its total. */
record CappedPoint(double[] x, double total, double cap) {
    static CappedPoint draw(Draw draw) {
        int length = draw.integer("N", 1, 5);
        double total = draw.logBetween("total", 1e-8, 1e8);
        double[] x = draw.vector("x / total", length, 2);
        Vectors.scale(total, x, x);
        return new CappedPoint(x, total, total / draw.between("total / cap", 1, length));
    }

    CappedPoint uncapped() {
        return new CappedPoint(x, total, total);
    }

    Comparison projectsTo(double[] point) {
        return Comparison.equal(point, FaceEnumeration.nearest(x, total, cap)).summedFrom(total, Vectors.maxNorm(x));
    }
}
