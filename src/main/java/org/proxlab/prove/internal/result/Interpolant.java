package org.proxlab.prove.internal.result;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.linear.Vectors;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.checker.Evaluation;
import org.proxlab.prove.internal.checker.Realisation;
import org.proxlab.prove.internal.model.FunctionClass;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.sdp.Real;

/** The function of a class that passes through the samples of an example: its formula, and its values in floating point. */
final class Interpolant {
    private static final int MOST_EXCHANGES = 2_000;

    /** A sample; a global one has its tangent below the whole function. */
    private record Tangent(double[] point, double[] slope, double value, boolean global) {
        double at(double[] x) {
            return value + Vectors.dot(slope, Vectors.minus(x, point));
        }
    }

    private final String name;
    private final FunctionClass traits;
    private final BigFraction lower;
    private final List<Tangent> tangents;

    Interpolant(Implication theorem, UnknownFunction function, Evaluation at) {
        name = function.name();
        traits = function.traits();
        lower = Realisation.takenConvex(traits) ? BigFraction.ZERO : Objects.requireNonNull(traits.lower());
        tangents = function.samples().stream()
                .map(sample -> new Tangent(
                        doubles(at.of(sample.point())),
                        doubles(at.of(sample.image())),
                        Real.of(at.of(sample.value())).high(),
                        Realisation.supportsGlobally(theorem, function, sample)))
                .toList();
    }

    String definition() {
        String tangent = "f_i + <g_i, x - x_i>";
        BigFraction upper = traits.upper();
        if (traits.indicator()) {
            return name + " is the indicator of the convex hull of the points x_i.";
        }
        if (traits.quadratic()) {
            return name + "(x) = " + tangent + parabola(lower, "x - x_i") + ", for any row i.";
        }
        if (upper != null && traits.lipschitz() != null) {
            return name + "(x) is the greatest value of sum w_i (" + tangent
                    + ") + (sum w_i |g_i|^2 - |sum w_i g_i|^2) / " + text(upper.multiply(2))
                    + " over weights w_i >= 0 that sum to 1.";
        }
        if (upper != null) {
            return name + "(x)" + parabola(lower.negate(), "x")
                    + " is the greatest convex function below all the parabolas " + tangent + parabola(upper, "x - x_i")
                    + parabola(lower.negate(), "x") + ".";
        }
        String piece = Realisation.fromHuberPieces(traits)
                ? "f_i + H(g_i / " + text(lower.negate()) + ") - H(x - x_i - g_i / " + text(lower.negate())
                        + "), where H(r) is "
                        + text(lower.divide(-2)) + " |r|^2 until its slope is "
                        + text(Objects.requireNonNull(traits.lipschitz()))
                        + " and then keeps that slope"
                : tangent + parabola(lower, "x - x_i");
        return name + "(x) is the greatest of the pieces " + piece
                + (tangents.stream().anyMatch(Tangent::global) && lower.signum() < 0
                        ? ", and of the tangent at the minimiser."
                        : ".");
    }

    double value(double[] x) {
        double m = Real.of(lower).high();
        BigFraction upper = traits.upper();
        if (upper == null || traits.quadratic()) {
            return tangents.stream()
                    .mapToDouble(tangent -> piece(tangent, x, m))
                    .max()
                    .orElseThrow();
        }
        double range = Real.of(upper).high() - m;
        double[][] centres = new double[tangents.size()][];
        double[] heights = new double[tangents.size()];
        if (traits.lipschitz() != null) {
            Arrays.setAll(centres, i -> tangents.get(i).slope());
            Arrays.setAll(heights, i -> -tangents.get(i).at(x) - Vectors.squaredNorm(centres[i]) / (2 * range));
            return -leastOverWeights(1 / range, centres, heights);
        }
        for (int i = 0; i < heights.length; i++) {
            Tangent tangent = tangents.get(i);
            double[] slope = Vectors.combine(1, tangent.slope(), -m, tangent.point());
            centres[i] = Vectors.minus(Vectors.combine(1, tangent.point(), -1 / range, slope), x);
            heights[i] = tangent.value()
                    - m / 2 * Vectors.squaredNorm(tangent.point())
                    - Vectors.squaredNorm(slope) / (2 * range);
        }
        return m / 2 * Vectors.squaredNorm(x) + leastOverWeights(range, centres, heights);
    }

    private double piece(Tangent tangent, double[] x, double m) {
        if (tangent.global()) {
            return tangent.at(x);
        }
        if (!Realisation.fromHuberPieces(traits)) {
            return tangent.at(x) + m / 2 * Vectors.squaredDistance(x, tangent.point());
        }
        double slope = Real.of(Objects.requireNonNull(traits.lipschitz())).high();
        double r = Vectors.distance(x, Vectors.combine(1, tangent.point(), -1 / m, tangent.slope()));
        double huber = -m * r <= slope ? -m * r * r / 2 : slope * r + slope * slope / (2 * m);
        return tangent.value() - Vectors.squaredNorm(tangent.slope()) / (2 * m) - huber;
    }

    /** Minimises curvature |Σ w_i centre_i|² / 2 + Σ w_i height_i over the simplex, moving weight within one pair a step. */
    private static double leastOverWeights(double curvature, double[][] centres, double[] heights) {
        double[] weights = new double[heights.length];
        weights[0] = 1;
        double[] mean = centres[0].clone();
        double[] slopes = new double[heights.length];
        for (int exchange = 0; exchange < MOST_EXCHANGES; exchange++) {
            int to = 0;
            int from = -1;
            for (int i = 0; i < slopes.length; i++) {
                slopes[i] = curvature * Vectors.dot(mean, centres[i]) + heights[i];
                to = slopes[i] < slopes[to] ? i : to;
                from = weights[i] > 0 && (from < 0 || slopes[i] > slopes[from]) ? i : from;
            }
            double[] shift = Vectors.minus(centres[to], centres[from]);
            double moved =
                    Math.min(weights[from], (slopes[from] - slopes[to]) / (curvature * Vectors.squaredNorm(shift)));
            if (!(moved > 0) || (moved < 1e-12 && moved < weights[from])) {
                break;
            }
            weights[from] -= moved;
            weights[to] += moved;
            Vectors.addScaled(moved, shift, mean);
        }
        return curvature / 2 * Vectors.squaredNorm(mean) + Vectors.dot(weights, heights);
    }

    private static String parabola(BigFraction curvature, String point) {
        return curvature.signum() == 0
                ? ""
                : (curvature.signum() < 0 ? " - " : " + ")
                        + text(curvature.abs().divide(2)) + " |" + point + "|^2";
    }

    private static String text(BigFraction constant) {
        String text = Fractions.text(constant);
        return text.contains("/") ? "(" + text + ")" : text;
    }

    private static double[] doubles(List<BigFraction> point) {
        return point.stream().mapToDouble(x -> Real.of(x).high()).toArray();
    }
}
