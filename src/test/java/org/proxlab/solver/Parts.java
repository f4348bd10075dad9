package org.proxlab.solver;

import java.util.Arrays;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.AugmentedLagrangian.Point;

/** Small pieces from which the tests of the method of multipliers put its parts together. */
final class Parts {
    private Parts() {}

    static SmoothFunction linear(double... slope) {
        return SmoothFunction.of(x -> Vectors.dot(slope, x), (x, out) -> Vectors.copy(slope, out), 0);
    }

    /** Returns Σ curvature_j (x_j - centre)² / 2. */
    static SmoothFunction bowl(double centre, double... curvatures) {
        return SmoothFunction.of(
                x -> {
                    double[] terms = new double[x.length];
                    Arrays.setAll(terms, j -> curvatures[j] * (x[j] - centre) * (x[j] - centre) / 2);
                    return Vectors.sum(terms);
                },
                (x, out) -> Arrays.setAll(out, j -> curvatures[j] * (x[j] - centre)),
                Vectors.maxNorm(curvatures));
    }

    static AugmentedLagrangian lagrangian(SmoothFunction h, ProxFunction g, LinearMap a, double mu) {
        AugmentedLagrangian function = new AugmentedLagrangian(new Problem(h, g, a, Subspace.whole(a.columns())));
        function.setMu(mu);
        return function;
    }

    static Point point(AugmentedLagrangian function, double... x) {
        Point point = new Point(function.a);
        Vectors.copy(x, point.x);
        function.evaluate(point);
        return point;
    }

    static DiagonalMetric metric(Subspace v, double... curvatures) {
        DiagonalMetric metric = new DiagonalMetric(v);
        metric.setCurvatures(curvatures);
        return metric;
    }
}
