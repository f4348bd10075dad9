package org.proxlab.claims.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.Problem;

/** The distance d(-∇h(x), Aᵀ∂g(z) + N_V(x)) of Theorem 3.1, by enumerating the faces of the box ∂g(z). */
final class CriticalityDistance {
    private CriticalityDistance() {}

    static double distance(SmoothingSetting setting, SmoothedObjective.Point point) {
        Problem problem = setting.problem();
        Regulariser regulariser = setting.regulariser();
        double[] z = problem.g().prox(problem.a().apply(point.x()), point.mu());
        double[] centre = Arrays.stream(z).map(regulariser.derivative()).toArray();
        double[] residual = Vectors.combine(
                1, problem.h().gradient(point.x()), 1, problem.a().applyAdjoint(centre));
        List<double[]> edges = new ArrayList<>();
        for (int i = 0; i < z.length; i++) {
            if (z[i] == 0 && regulariser.kink() > 0) {
                double[] halfWidth = new double[z.length];
                halfWidth[i] = regulariser.kink();
                edges.add(setting.constraints().withoutNormalPart(problem.a().applyAdjoint(halfWidth)));
            }
        }
        return overFaces(setting.constraints().withoutNormalPart(residual), edges, List.of());
    }

    /** Minimises |residual + Σ t_i edge_i| over |t_i| ≤ 1: each undecided t_i is -1, 1 or free. */
    private static double overFaces(double[] residual, List<double[]> undecided, List<double[]> free) {
        if (undecided.isEmpty()) {
            return onFace(residual, free);
        }
        double[] edge = undecided.get(0);
        List<double[]> rest = undecided.subList(1, undecided.size());
        return DoubleStream.of(
                        overFaces(Vectors.combine(1, residual, -1, edge), rest, free),
                        overFaces(Vectors.combine(1, residual, 1, edge), rest, free),
                        overFaces(
                                residual,
                                rest,
                                Stream.concat(free.stream(), Stream.of(edge)).toList()))
                .min()
                .orElseThrow();
    }

    /** Clamping keeps the candidate in the box, so every face gives an upper bound, and the right face the minimum. */
    private static double onFace(double[] residual, List<double[]> free) {
        if (free.isEmpty()) {
            return Vectors.norm(residual);
        }
        RealMatrix columns =
                MatrixUtils.createRealMatrix(free.toArray(double[][]::new)).transpose();
        double[] weights = new SingularValueDecomposition(columns)
                .getSolver()
                .solve(MatrixUtils.createRealVector(residual))
                .map(t -> Math.max(-1, Math.min(1, t)))
                .toArray();
        return Vectors.distance(residual, columns.operate(weights));
    }
}
