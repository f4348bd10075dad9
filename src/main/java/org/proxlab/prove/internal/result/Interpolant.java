package org.proxlab.prove.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.linear.Vectors;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.checker.Evaluation;
import org.proxlab.prove.internal.checker.Realisation;
import org.proxlab.prove.internal.model.FunctionClass;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Sample;
import org.proxlab.prove.internal.model.UnknownFunction;

/** The function that {@link Realisation} puts through the samples of an example: its formula, and its values for plots. */
final class Interpolant {
    /** A piece of the maximum. That of a global minimiser is its tangent, with no curvature. */
    private record Piece(double[] point, double[] slope, double value, double curvature) {}

    private final String name;
    private final FunctionClass traits;
    private final BigFraction curvature;
    private final BigFraction step;
    private final double steepest;
    private final List<Piece> pieces = new ArrayList<>();

    Interpolant(Implication theorem, UnknownFunction function, Evaluation at) {
        name = function.name();
        traits = function.traits();
        curvature = Realisation.pieceCurvature(traits);
        step = Realisation.envelopeStep(traits);
        steepest = Realisation.fromHuberPieces(traits)
                ? DoubleDouble.of(Objects.requireNonNull(traits.lipschitz()).fraction())
                        .high()
                : Double.POSITIVE_INFINITY;
        for (Sample sample : function.samples()) {
            Sample under = Realisation.underEnvelope(traits, sample);
            pieces.add(new Piece(
                    doubles(at.of(under.point())),
                    doubles(at.of(under.image())),
                    DoubleDouble.of(at.of(under.value())).high(),
                    Realisation.supportsGlobally(theorem, function, sample)
                            ? 0
                            : DoubleDouble.of(curvature).high()));
        }
    }

    String definition() {
        if (traits.isotropic()) {
            return name + "(x) = " + piece("f_i", "x - x_i") + ", for any row i.";
        }
        String exception = curvature.signum() < 0 && pieces.stream().anyMatch(piece -> piece.curvature() == 0)
                ? " The piece of a minimiser has only its first two terms."
                : "";
        if (step.signum() == 0) {
            return name + "(x) is the greatest of the pieces " + piece("f_i", "x - x_i") + "." + exception;
        }
        String smoothness = text(step.reciprocal());
        return name + "(x) is the least value over y of w(y) + "
                + text(step.multiply(2).reciprocal()) + " |x - y|^2. With c_i = x_i - g_i / "
                + smoothness + " and b_i = f_i - |g_i|^2 / "
                + text(step.reciprocal().multiply(2))
                + ", w(y) is the greatest of the pieces " + piece("b_i", "y - c_i") + "." + exception;
    }

    /** Returns the value at a point. It minimises over one coordinate after another, so it is for one or two. */
    double value(double[] x) {
        if (step.signum() == 0) {
            return maximum(x);
        }
        // The minimiser is a gradient step from x, and the gradient is L-Lipschitz.
        double mu = DoubleDouble.of(step).high();
        Piece first = pieces.get(0);
        double reach = Vectors.distance(x, first.point()) + 2 * mu * Vectors.norm(first.slope());
        return envelope(x, x.clone(), 0, mu, reach);
    }

    private double envelope(double[] x, double[] y, int coordinate, double mu, double reach) {
        if (coordinate == x.length) {
            return maximum(y) + Vectors.squaredDistance(x, y) / (2 * mu);
        }
        UnivariateFunction along = share -> {
            y[coordinate] = x[coordinate] + share * reach;
            return envelope(x, y, coordinate + 1, mu, reach);
        };
        return new BrentOptimizer(1e-14, x.length == 1 ? 1e-12 : 1e-7)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(along),
                        GoalType.MINIMIZE,
                        new SearchInterval(-1, 1))
                .getValue();
    }

    private double maximum(double[] y) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (Piece piece : pieces) {
            double value = piece.value();
            double squaredSlope = 0;
            for (int k = 0; k < y.length; k++) {
                double d = y[k] - piece.point()[k];
                double slope = piece.slope()[k] + piece.curvature() * d;
                value += d * (piece.slope()[k] + slope) / 2;
                squaredSlope += slope * slope;
            }
            // A Huber piece goes on straight where the parabola would be too steep.
            double excess = piece.curvature() < 0 ? Math.max(0, Math.sqrt(squaredSlope) - steepest) : 0;
            greatest = Math.max(greatest, excess > 0 ? value - excess * excess / (2 * piece.curvature()) : value);
        }
        return greatest;
    }

    private String piece(String value, String offset) {
        String parabola = curvature.signum() == 0
                ? ""
                : (curvature.signum() < 0 ? " - " : " + ")
                        + text(curvature.abs().divide(2)) + " |" + offset + "|^2";
        return value + " + <g_i, " + offset + ">" + parabola
                + (Double.isFinite(steepest)
                        ? ", each continued as a cone from where its slope reaches "
                                + text(Objects.requireNonNull(traits.lipschitz())
                                        .fraction())
                        : "");
    }

    private static String text(BigFraction constant) {
        String text = Fractions.text(constant);
        return text.contains("/") ? "(" + text + ")" : text;
    }

    private static double[] doubles(List<BigFraction> point) {
        return point.stream().mapToDouble(x -> DoubleDouble.of(x).high()).toArray();
    }
}
