package org.proxlab.claims.smoothing;

import java.util.Arrays;
import java.util.List;
import org.proxlab.check.Draw;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;

/** A random instance of problem (2) with a schedule and a start in V. Every hypothesis holds by construction. */
record SmoothingSetting(
        Problem problem, Regulariser regulariser, RandomSubspace constraints, Schedule schedule, double[] guess) {
    private static final int LARGEST_DIMENSION = 4;

    private enum SmoothKind {
        PARABOLA,
        LEAST_SQUARES,
        WAVES
    }

    private enum MapKind {
        MULTIPLE_OF_IDENTITY,
        DENSE,
        RANK_ONE,
        DIFFERENCES
    }

    /** Draws a setting of Theorem 3.1: g is Lipschitz and 2 rho C ≤ 1. */
    static SmoothingSetting lipschitz(Draw draw) {
        return draw(draw, Regulariser.lipschitz(draw), 0.5);
    }

    /** Draws a setting of Theorem 3.2: g is finite, but may grow or fall like a square. */
    static SmoothingSetting finite(Draw draw) {
        return draw(draw, Regulariser.any(draw), 0.5);
    }

    /** Draws a setting with rho C at most {@code share}. */
    static SmoothingSetting draw(Draw draw, Regulariser regulariser, double share) {
        int n = draw.integer("n", 1, LARGEST_DIMENSION);
        RandomSubspace constraints = RandomSubspace.draw(draw, n);
        Problem problem = new Problem(smooth(draw, n), regulariser.g(), map(draw, n), constraints.v());
        Schedule schedule = new Schedule(draw.between("alpha", 0.005, 0.995), regulariser.drawStep(draw, "C", share));
        return new SmoothingSetting(
                problem, regulariser, constraints, schedule, draw.vector("x1 before projection", n, 5));
    }

    private static SmoothFunction smooth(Draw draw, int n) {
        SmoothKind kind = draw.oneOf("h", SmoothKind.class);
        double weight = draw.logBetween("weight of h", 1e-3, 100);
        return switch (kind) {
            case PARABOLA -> new Parabola(0, weight).asSmooth();
            case LEAST_SQUARES -> {
                int rows = draw.integer("rows of B", 1, LARGEST_DIMENSION);
                yield new LeastSquares(
                        LinearMap.dense(draw.matrix("B", rows, n, 2)), draw.vector("b", rows, 2), weight);
            }
            case WAVES ->
                SmoothFunction.of(
                        x -> weight
                                * Arrays.stream(x)
                                        .map(t -> Math.pow(Math.sin(t), 2))
                                        .sum(),
                        (x, out) -> Arrays.setAll(out, i -> weight * Math.sin(2 * x[i])),
                        2 * weight);
        };
    }

    private static LinearMap map(Draw draw, int n) {
        MapKind kind = draw.oneOf("A", List.of(MapKind.values()).subList(0, n > 1 ? 4 : 3));
        if (kind == MapKind.DIFFERENCES) {
            return LinearMap.differences(n);
        }
        // The first entry is drawn apart from the others, to keep A from being zero.
        double corner = draw.logBetween("A[0][0]", 1e-3, 10);
        if (kind == MapKind.MULTIPLE_OF_IDENTITY) {
            return LinearMap.matrixFree(
                    n, n, (x, out) -> Vectors.scale(corner, x, out), (y, out) -> Vectors.scale(corner, y, out), corner);
        }
        double[][] rows = draw.matrix("entries of A", draw.integer("m", 1, LARGEST_DIMENSION), n, 2);
        rows[0][0] = corner;
        for (int i = 1; i < rows.length && kind == MapKind.RANK_ONE; i++) {
            Vectors.scale(rows[i][0], rows[0], rows[i]);
        }
        return LinearMap.dense(draw.given("entries of A", rows));
    }

    double[] start() {
        return problem.v().project(guess);
    }

    Options options(int steps) {
        return Options.defaults().withStart(guess).withMaxIterations(steps).withTolerance(0);
    }

    SmoothedObjective smoothed() {
        return new SmoothedObjective(problem, schedule, Vectors.norm(guess));
    }
}
