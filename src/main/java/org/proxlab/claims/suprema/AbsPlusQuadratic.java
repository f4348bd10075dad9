package org.proxlab.claims.suprema;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.check.Draw;
import org.proxlab.functions.MoreauEnvelope;
import org.proxlab.functions.ProxFunction;

/** The scalar function weight |y| + slope y - rho y² / 2 + offset. Sums of these are again of this form. */
record AbsPlusQuadratic(double weight, double slope, double rho, double offset) implements ProxFunction {
    /** Draws functions whose moduli are each at most {@code largestRho}. */
    static List<AbsPlusQuadratic> draw(Draw draw, int count, double largestRho) {
        double[] weights = draw.vectorBetween("weights", count, 0, 2);
        double[] slopes = draw.vectorBetween("slopes", count, -4, 4);
        double[] shares = draw.vectorBetween("moduli, as shares of the largest", count, 0, 1);
        double[] offsets = draw.vectorBetween("offsets", count, -2, 2);
        draw.given("largest modulus", largestRho);
        return IntStream.range(0, count)
                .mapToObj(i -> new AbsPlusQuadratic(weights[i], slopes[i], shares[i] * largestRho, offsets[i]))
                .toList();
    }

    static double max(List<AbsPlusQuadratic> members, double y) {
        return highest(members, y).at(y);
    }

    static AbsPlusQuadratic highest(List<AbsPlusQuadratic> members, double y) {
        return members.stream()
                .max(Comparator.comparingDouble(member -> member.at(y)))
                .orElseThrow();
    }

    static double largestRho(List<AbsPlusQuadratic> members) {
        return members.stream().mapToDouble(AbsPlusQuadratic::rho).max().orElseThrow();
    }

    double at(double y) {
        return weight * Math.abs(y) + slope * y - rho * y * y / 2 + offset;
    }

    /** Returns a subgradient. */
    double derivative(double y) {
        return weight * Math.signum(y) + slope - rho * y;
    }

    /** Returns a bound on every subgradient at y. */
    double steepness(double y) {
        return weight + Math.abs(slope) + rho * Math.abs(y);
    }

    /** Returns the size of the terms of the value. */
    double size(double y) {
        return steepness(y) * Math.abs(y) + Math.abs(offset);
    }

    AbsPlusQuadratic plus(double factor, AbsPlusQuadratic other) {
        return new AbsPlusQuadratic(
                weight + factor * other.weight,
                slope + factor * other.slope,
                rho + factor * other.rho,
                offset + factor * other.offset);
    }

    /** Returns the convex function left by adding rho y² / 2. */
    AbsPlusQuadratic convexified() {
        return new AbsPlusQuadratic(weight, slope, 0, offset);
    }

    double proxAt(double x, double mu) {
        double shifted = x - mu * slope;
        return Math.signum(shifted) * Math.max(0, Math.abs(shifted) - mu * weight) / (1 - mu * rho);
    }

    double envelopeAt(double x, double mu) {
        return new MoreauEnvelope(this, mu).value(new double[] {x});
    }

    @Override
    public double value(double[] x) {
        return at(x[0]);
    }

    @Override
    public void prox(double[] x, double mu, double[] out) {
        out[0] = proxAt(x[0], mu);
    }
}
