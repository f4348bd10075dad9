package org.proxlab.claims.suprema;

import java.util.Arrays;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.functions.suprema.AffineSupremum;
import org.proxlab.functions.suprema.FixedPointProx;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;

/**
 * Function (25) with a point whose prox is known by construction. Projecting any vector on the set gives weights and a
 * normal there; the offsets make that normal the costs at the chosen prox, and x follows from the member's prox formula.
 */
record AffineInstance(
        double[][] slopes,
        double[] offsets,
        double sigma,
        AmbiguitySet set,
        double mu,
        double[] x,
        double[] prox,
        double[] weights) {
    static AffineInstance draw(Draw draw, AmbiguitySet set, int longest) {
        int count = draw.integer("N", 1, 6);
        int length = draw.integer("n", 1, longest);
        double[][] slopes = draw.matrix("A", count, length, 2);
        double mu = draw.logBetween("mu", 0.01, 10);
        double sigma = draw.given("sigma", draw.between("2 sigma mu", 0, 0.9) / (2 * mu));
        double[] prox = draw.vector("prox", length, 2);
        double[] aim = draw.vector("weights before projection", count, 1);
        double[] weights = set.project(aim);
        LinearMap a = LinearMap.dense(slopes);
        double[] offsets = draw.given("b", Vectors.minus(Vectors.minus(aim, weights), a.apply(prox)));
        double[] x = draw.given("the point", Vectors.combine(1 - 2 * sigma * mu, prox, mu, a.applyAdjoint(weights)));
        return new AffineInstance(slopes, offsets, sigma, set, mu, x, prox, weights);
    }

    static AffineInstance draw(Draw draw) {
        return draw(draw, Ambiguity.draw(draw).set(), 4);
    }

    AffineSupremum function() {
        return new AffineSupremum(slopes, offsets, sigma, set);
    }

    /** Returns the printed iteration, to be taken a step at a time. */
    FixedPointProx iteration() {
        return function().byFixedPoint(1);
    }

    /** Returns mu / (1 - 2 sigma mu). */
    double tau() {
        return mu / (1 - 2 * sigma * mu);
    }

    double[] memberProx(double[] c) {
        double[] y = x.clone();
        for (int i = 0; i < c.length; i++) {
            Vectors.addScaled(-mu * c[i], slopes[i], y);
        }
        Vectors.scale(tau() / mu, y, y);
        return y;
    }

    double[] costs(double[] y) {
        double[] costs = new double[offsets.length];
        Arrays.setAll(costs, i -> Vectors.dot(slopes[i], y) + offsets[i]);
        return costs;
    }

    /** Returns the gamma at this share of the printed bound; for A near 0, which bounds nothing, a smaller one. */
    double gamma(double share) {
        return share / (tau() * Math.max(1e-4, Math.pow(Oracles.spectralNorm(slopes), 2)));
    }

    double slopeSize() {
        return Arrays.stream(slopes).mapToDouble(Vectors::norm).sum();
    }

    /** Returns the size of the terms of a member's prox. */
    double pointSize() {
        return tau() * (Vectors.norm(x) / mu + slopeSize());
    }

    /** Returns the size of the terms of the costs at a member's prox. */
    double costSize() {
        return slopeSize() * pointSize() + Vectors.maxNorm(offsets) + 1;
    }
}
