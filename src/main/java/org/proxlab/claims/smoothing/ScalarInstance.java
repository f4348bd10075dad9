package org.proxlab.claims.smoothing;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.functions.MoreauEnvelope;
import org.proxlab.functions.SeparableFunction;

/** A scalar g, a step below 1 / rho, and a point that often lies at or beside a knot of the prox. */
record ScalarInstance(Regulariser regulariser, double mu, double x) {
    static ScalarInstance draw(Draw draw, Regulariser regulariser) {
        double mu = regulariser.drawStep(draw, "mu", 0.99);
        double[] knots = Arrays.stream(regulariser.knots())
                .flatMap(z ->
                        DoubleStream.of(z + mu * regulariser.highestSlope(z), -z + mu * regulariser.lowestSlope(-z)))
                .toArray();
        return new ScalarInstance(regulariser, mu, draw.near("x", 4, knots));
    }

    SeparableFunction g() {
        return regulariser.g();
    }

    double prox() {
        return g().prox(new double[] {x}, mu)[0];
    }

    MoreauEnvelope envelope() {
        return new MoreauEnvelope(g(), mu);
    }

    double gradient() {
        return envelope().gradient(new double[] {x})[0];
    }

    /** Returns the curvature that the prox objective has at least. */
    double convexity() {
        return 1 / mu - g().rho();
    }

    /** Returns the size of the numbers behind the prox, whose formula magnifies their rounding by 1 / (1 - rho mu). */
    double proxSize() {
        return (Math.abs(x) + reach()) / (mu * convexity());
    }

    /** Returns the prox and the envelope by direct minimisation. */
    Oracles.Minimum direct() {
        return Oracles.prox(g()::valueAt, x, mu, reach());
    }

    /** Returns the size of the terms of the prox objective, and of its change when y moves by its own rounding. */
    double valueSize() {
        double far = Math.abs(x) + reach();
        return Math.abs(g().valueAt(x)) + far * (reach() / mu + regulariser.kink());
    }

    ScalarInstance at(double other) {
        return new ScalarInstance(regulariser, mu, other);
    }

    ScalarInstance withStep(double other) {
        return new ScalarInstance(regulariser, other, x);
    }

    /** Strong convexity keeps the prox within slope / convexity of x; twice that leaves room on both sides. */
    private double reach() {
        return 2 * Math.abs(regulariser.derivative().applyAsDouble(x)) / convexity();
    }
}
