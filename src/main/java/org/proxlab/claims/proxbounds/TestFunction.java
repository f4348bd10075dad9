package org.proxlab.claims.proxbounds;

import java.util.Arrays;
import java.util.List;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.PlusLinear;
import org.proxlab.functions.calculus.PlusQuadratic;
import org.proxlab.functions.calculus.Scaled;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.linear.Vectors;

/** g(y) = weight · shape(y - centre) + ⟨tilt, y⟩ + curvature · |y|² / 2 + level. */
record TestFunction(BaseFunction shape, double weight, double[] centre, double[] tilt, double curvature, double level) {
    /** The largest entry of a drawn centre or point. */
    static final double REACH = 10;

    static TestFunction draw(Draw draw, List<BaseFunction> shapes) {
        int n = draw.integer("n", 1, 3);
        return new TestFunction(
                draw.oneOf("shape", shapes),
                draw.logBetween("weight", 1e-2, 1e2),
                draw.vector("centre", n, REACH),
                draw.vector("tilt", n, 10),
                draw.real("curvature", 5),
                draw.real("level", 20));
    }

    TestFunction withShape(BaseFunction other) {
        return new TestFunction(other, weight, centre, tilt, curvature, level);
    }

    int dimension() {
        return centre.length;
    }

    private ProxFunction withoutLevel() {
        return new PlusQuadratic(
                new PlusLinear(new Translated(new Scaled(shape.function(), weight), centre), tilt), curvature);
    }

    double value(double[] y) {
        return withoutLevel().value(y) + level;
    }

    double[] prox(double[] x, double mu) {
        return withoutLevel().prox(x, mu);
    }

    double rho() {
        return withoutLevel().rho();
    }

    double[] subgradient(double[] y) {
        double[] slope = Vectors.combine(1, tilt, curvature, y);
        Arrays.setAll(slope, i -> slope[i] + weight * shape.slope(y[i] - centre[i]));
        return slope;
    }

    /** Draws a point of the domain. */
    double[] drawPoint(Draw draw, String name) {
        return shape == BaseFunction.INTERVAL
                ? draw.given(name, Vectors.combine(1, centre, 1, draw.vector(name + " - centre", dimension(), 1)))
                : draw.vector(name, dimension(), REACH);
    }

    /** Returns a Lipschitz constant on the ball of this radius about 0, for a finite shape. */
    double lipschitzWithin(double radius) {
        return weight * shape.function().lipschitz(dimension()).orElseThrow()
                + Vectors.norm(tilt)
                + Math.abs(curvature) * radius;
    }

    /** Returns a bound on the terms of the value at points of this norm, and so the scale of its rounding. */
    double termSize(double radius) {
        double reach = 1 + radius + Vectors.norm(centre);
        return Math.abs(level)
                + reach * (weight * dimension() + Vectors.norm(tilt) + (rho() + Math.abs(curvature)) * reach);
    }

    /** States that the envelope's gradient at x, (x - prox(x)) / mu, has at most this norm. */
    Comparison envelopeGradientAtMost(double bound, double[] x, double mu) {
        double[] prox = prox(x, mu);
        double entrySize = Vectors.norm(x) + Vectors.norm(prox) + Vectors.norm(centre);
        return Comparison.atMost(Vectors.distance(x, prox) / mu, bound)
                .summedFrom((entrySize / mu + weight + Vectors.norm(tilt)) / (1 - rho() * mu));
    }
}
