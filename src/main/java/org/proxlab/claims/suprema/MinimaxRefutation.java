package org.proxlab.claims.suprema;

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
}
