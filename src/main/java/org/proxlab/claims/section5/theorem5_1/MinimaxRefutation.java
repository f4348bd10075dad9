package org.proxlab.claims.section5.theorem5_1;

import static org.proxlab.check.PreciseComparison.precise;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Refutation;

/**
 * Equation (19) for members on [-1, 1] that lack one hypothesis. Both sides are found by enumeration on a grid of
 * quarters, which holds every point and parameter at which an extreme is attained.
 */
abstract class MinimaxRefutation extends Refutation<Double> {
    static final double[] QUARTERS = {-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1};

    private final double[] parameters;
    private final double mu;

    MinimaxRefutation(double[] parameters, double mu) {
        super("Theorem 5.1");
        this.parameters = parameters;
        this.mu = mu;
    }

    /** Returns f_c(y), which on the grid is a short binary fraction and so exact. */
    abstract double member(double c, double y);

    @Override
    protected Double instance(Draw draw) {
        draw.given("mu", mu);
        return draw.given("x", 0.0);
    }

    @Override
    protected Comparison check(Double x) {
        DoubleBinaryOperator objective = (c, y) -> member(c, y) + (y - x) * (y - x) / (2 * mu);
        return Comparison.equal(
                least(y -> largest(c -> objective.applyAsDouble(c, y))),
                largest(c -> least(y -> objective.applyAsDouble(c, y))));
    }

    private static double least(DoubleUnaryOperator overPoints) {
        return Arrays.stream(QUARTERS).map(overPoints).min().orElseThrow();
    }

    private double largest(DoubleUnaryOperator overParameters) {
        return Arrays.stream(parameters).map(overParameters).max().orElseThrow();
    }

    @Override
    protected PreciseComparison confirm(Double x) {
        Comparison exact = check(x);
        return PreciseComparison.equal(precise(exact.lhs()), precise(exact.rhs()));
    }

    /** The parameter set must be convex: f_c = c y over c in {-1, 1}. */
    static final class EnvelopeOfSupremumOverTwoPoints extends MinimaxRefutation {
        EnvelopeOfSupremumOverTwoPoints() {
            super(new double[] {-1, 1}, 1);
        }

        @Override
        double member(double c, double y) {
            return c * y;
        }
    }

    /** The members must be concave in the parameter: f_c = c y + c² - 1 over c in [-1, 1]. */
    static final class EnvelopeOfSupremumWithoutConcavity extends MinimaxRefutation {
        EnvelopeOfSupremumWithoutConcavity() {
            super(QUARTERS, 1);
        }

        @Override
        double member(double c, double y) {
            return c * y + c * c - 1;
        }
    }

    /** The step must stay below 1 / rho: f_c = c y - y² / 2 on [-1, 1], over c in [-1, 1], with mu = 2. */
    static final class EnvelopeOfSupremumWithLongStep extends MinimaxRefutation {
        EnvelopeOfSupremumWithLongStep() {
            super(QUARTERS, 2);
        }

        @Override
        double member(double c, double y) {
            return c * y - y * y / 2;
        }
    }
}
