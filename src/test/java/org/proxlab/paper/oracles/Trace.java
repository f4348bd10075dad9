package org.proxlab.paper.oracles;

import static org.hipparchus.linear.MatrixUtils.createRealMatrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proxlab.arbitraries.Problems.Smoothing;
import org.proxlab.check.Oracles;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.Options;
import org.proxlab.solver.VariableSmoothing;

/** The iterates of Algorithm 1. The library gives each x_k, and all else is computed here from the definitions. */
public record Trace(Smoothing on, List<Point> points) {
    /**
     * What Theorems 3.1, 3.2 and 4.1 say of x_k, where z_k is the prox of mu_k g at Ax_k.
     *
     * @param value F_k(x_k)
     * @param criticality the distance from -∇h(x_k) to Aᵀw + N_V(x_k), for the subgradient w = (Ax_k - z_k) / mu_k of
     *     g at z_k. The paper's distance takes the best subgradient, and so is no larger.
     * @param gap |Ax_k - z_k|
     */
    public record Point(double mu, double[] ax, double value, double criticality, double gap) {
        public static Point of(Smoothing on, long k, double[] x) {
            double mu = on.schedule().c() * Math.pow((double) k, -on.schedule().alpha());
            ByDefinition g = ByDefinition.of(on.g());
            double[] ax = createRealMatrix(on.a()).operate(x);
            double[] gap = Arrays.stream(ax).map(t -> t - g.prox(t, mu)).toArray();
            double[] misfit = Vectors.minus(createRealMatrix(on.b()).operate(x), on.y());
            double[] gradient = Vectors.combine(
                    1,
                    createRealMatrix(on.b()).preMultiply(misfit),
                    1 / mu,
                    createRealMatrix(on.a()).preMultiply(gap));
            double value = Vectors.squaredNorm(misfit) / 2
                    + Arrays.stream(ax).map(t -> g.envelope(t, mu)).sum();
            double[] alongV = Oracles.nearestSolution(on.r(), new double[on.r().length], gradient);
            return new Point(mu, ax, value, Vectors.norm(alongV), Vectors.norm(gap));
        }

        /** Returns how far the search for z_k may have moved the gap. */
        public double gapError() {
            return Accuracy.searchError(Vectors.norm(ax));
        }

        /** Returns the same for the criticality. */
        public double criticalityError(Smoothing on) {
            return Oracles.spectralNorm(on.a()) * gapError() / mu;
        }
    }

    /** Runs the library's Algorithm 1 as far as x_(steps + 1). */
    public static Trace ofAlgorithm1(Smoothing on, int steps) {
        List<Point> points = new ArrayList<>();
        Options options =
                Options.defaults().withStart(on.guess()).withTolerance(0).withMaxIterations(steps);
        double[] last = new VariableSmoothing(on.schedule())
                .solve(on.problem(), options.withListener(at -> points.add(Point.of(on, at.index(), at.x()))))
                .x();
        // The solver stops early only where both residuals are 0, and there it would stay.
        while (points.size() <= steps) {
            points.add(Point.of(on, points.size() + 1, last));
        }
        return new Trace(on, points);
    }

    public Point at(int k) {
        return points.get(k - 1);
    }

    /** Returns the least criticality among x_from to x_to, less the error of its search. */
    public double leastCriticality(int from, int to) {
        return IntStream.rangeClosed(from, to)
                .mapToDouble(j -> at(j).criticality() - at(j).criticalityError(on))
                .min()
                .orElseThrow();
    }

    /** Returns the least F_k(x_k) of the run, which stands for F*. The true F* could only loosen a bound. */
    public double leastValue() {
        return points.stream().mapToDouble(Point::value).min().orElseThrow();
    }

    /** Returns L_∇h + |A|² / C. */
    public static double firstSmoothness(Smoothing on) {
        return Math.pow(Oracles.spectralNorm(on.b()), 2)
                + Math.pow(Oracles.spectralNorm(on.a()), 2) / on.schedule().c();
    }
}
