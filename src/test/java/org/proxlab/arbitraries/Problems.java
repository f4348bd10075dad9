package org.proxlab.arbitraries;

import static net.jqwik.api.Combinators.combine;
import static org.proxlab.arbitraries.Reals.between;
import static org.proxlab.arbitraries.Reals.matrices;
import static org.proxlab.arbitraries.Reals.upTo;
import static org.proxlab.arbitraries.Reals.vectors;

import java.util.Arrays;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Schedule;

/** Instances of the paper's problem (2), each with what Algorithms 1 and 2 need to start. */
public final class Problems {
    private Problems() {}

    /** Minimise |Bx - y|² / 2 + g(Ax) subject to Rx = 0, from the feasible point nearest to a guess. */
    public record Smoothing(
            double[][] b, double[] y, ProxFunction g, double[][] a, double[][] r, double[] guess, Schedule schedule) {
        public Problem problem() {
            return new Problem(new LeastSquares(LinearMap.dense(b), y), g, LinearMap.dense(a), Subspace.kernel(r));
        }

        /** Adds 3 rho |Ax|² / 2 to h, which outgrows the fall of every envelope of g, so that a run stays bounded. */
        public Smoothing boundedBelow() {
            double weight = Math.sqrt(3 * g.rho());
            double[][] taller = Stream.concat(Stream.of(b), Stream.of(a).map(row -> Vectors.scaled(weight, row)))
                    .toArray(double[][]::new);
            return new Smoothing(taller, Arrays.copyOf(y, taller.length), g, a, r, guess, schedule);
        }
    }

    /** With one of these functions for g, one of these exponents for alpha, and 2 rho C ≤ 1. */
    public static Arbitrary<Smoothing> smoothing(Arbitrary<ProxFunction> functions, Arbitrary<Double> alphas) {
        return combine(upTo(4), upTo(3), functions)
                .flatAs((n, m, g) -> combine(
                                matrices(n, n, between(-2, 2)),
                                vectors(n),
                                Maps.nonZero(m, n),
                                Maps.ofExactRank(Math.max(1, n / 2), n).map(r -> n == 1 ? new double[1][1] : r),
                                vectors(n),
                                schedules(g.rho(), alphas))
                        .as((b, y, a, r, guess, schedule) -> new Smoothing(b, y, g, a, r, guess, schedule)));
    }

    private static Arbitrary<Schedule> schedules(double rho, Arbitrary<Double> alphas) {
        double largestC = Math.min(1, 1 / (2 * rho));
        return combine(alphas, between(largestC / 10, largestC)).as(Schedule::new);
    }
}
