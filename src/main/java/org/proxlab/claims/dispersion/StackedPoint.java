package org.proxlab.claims.dispersion;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;

/** N blocks of length n, and a matrix R, with the equations of the subspaces in (41) for a pseudo-inverse to solve. */
record StackedPoint(double[][] constraints, int count, double[] x) {
    static StackedPoint draw(Draw draw) {
        int n = draw.integer("n", 2, 4);
        int count = draw.integer("N", 2, 4);
        return new StackedPoint(DispersionSetting.drawConstraints(draw, n), count, draw.vector("x", n * count, 10));
    }

    int n() {
        return constraints[0].length;
    }

    /** Returns R x_i = 0 for each block. */
    Stream<double[]> inKernel() {
        return IntStream.range(0, count)
                .boxed()
                .flatMap(block -> Stream.of(constraints).map(row -> {
                    double[] equation = new double[x.length];
                    System.arraycopy(row, 0, equation, block * n(), n());
                    return equation;
                }));
    }

    /** Returns x_i = x_1 for each later block. */
    Stream<double[]> allEqual() {
        return IntStream.range(n(), x.length).mapToObj(j -> {
            double[] equation = new double[x.length];
            equation[j] = 1;
            equation[j % n()] = -1;
            return equation;
        });
    }

    /** States that the candidate is the solution of the equations nearest to x. */
    Comparison isProjection(double[] candidate, Stream<double[]> equations) {
        double[][] rows = equations.toArray(double[][]::new);
        return Comparison.equal(candidate, Oracles.nearestSolution(rows, new double[rows.length], x))
                .summedFrom(x);
    }
}
