package org.proxlab.claims.section6.lasso;

import static org.proxlab.check.PreciseComparison.precise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.dfp.Dfp;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Erratum;
import org.proxlab.check.PreciseComparison;
import org.proxlab.claims.internal.Illustrated;
import org.proxlab.claims.internal.Plot;
import org.proxlab.claims.internal.Plot.Series;
import org.proxlab.claims.internal.Plot.Style;
import org.proxlab.claims.internal.fixtures.lasso.RegulariserFormulas;

/**
 * As printed, f(x) = Σ φ(⟨a_i, x⟩ - b_i) is 6-weakly convex whatever A is, so ψ(x) = f(x) + 3 |x|² is convex. For A = 10
 * and b = 0, ψ at the midpoint of [0.1, 0.3] exceeds the mean of its values at the ends.
 */
final class RobustFitModulusSix extends Erratum<double[]> implements Illustrated {
    private static final int A = 10;
    private static final double[] ENDS = {0.1, 0.3};

    RobustFitModulusSix() {
        super("Section 6.2", RobustFitModulus.class);
    }

    @Override
    protected double[] instance(Draw draw) {
        draw.given("A", A);
        draw.given("b", 0);
        return draw.given("ends of the chord", ENDS.clone());
    }

    @Override
    protected Comparison check(double[] ends) {
        return Comparison.atMost(psi((ends[0] + ends[1]) / 2), (psi(ends[0]) + psi(ends[1])) / 2);
    }

    @Override
    protected PreciseComparison confirm(double[] ends) {
        Dfp left = precise(0).newInstance(Double.toString(ends[0]));
        Dfp right = precise(0).newInstance(Double.toString(ends[1]));
        return PreciseComparison.atMost(
                psi(left.add(right).divide(2)), psi(left).add(psi(right)).divide(2));
    }

    @Override
    public Plot plot() {
        DoubleStream grid = IntStream.rangeClosed(0, 80).mapToDouble(i -> i / 200.0);
        return new Plot(
                "x",
                "ψ(x)",
                false,
                false,
                List.of(
                        Series.of("ψ", Style.LINE, grid, RobustFitModulusSix::psi),
                        Series.of("chord", Style.DASHES, Arrays.stream(ENDS), RobustFitModulusSix::psi),
                        Series.of(
                                "x = 0.1, 0.2, 0.3",
                                Style.DOTS,
                                DoubleStream.of(0.1, 0.2, 0.3),
                                RobustFitModulusSix::psi)));
    }

    private static double psi(double x) {
        return RegulariserFormulas.phi(A * x) + 3 * x * x;
    }

    private static Dfp psi(Dfp x) {
        Dfp square = x.multiply(A).square();
        return square.divide(square.add(1)).add(x.square().multiply(3));
    }
}
