package org.proxlab.paper.oracles;

import static net.jqwik.api.Combinators.combine;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitrary;
import org.proxlab.arbitraries.Operators;
import org.proxlab.arbitraries.Reals;
import org.proxlab.arbitraries.Sets;
import org.proxlab.check.Oracles;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.ConvexSet;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Options;
import org.proxlab.solver.PenaltyMethod;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;

/**
 * Problem (43) in the plane: minimise f(x) = |x - target|² / 2 + g(x) over the points of B on the line V of this slope.
 * f is convex, so the library's solver finds the global minimisers that the penalty method assumes.
 */
public record LineProblem(double[] target, ProxFunction g, double slope, ConvexSet b) {
    /** What a solve to the tolerance below may leave in f or P, whose slopes and arguments are at most some tens. */
    public static final double VALUE_ERROR = 1e-7;

    private static final Options ACCURATE = Options.defaults().withTolerance(1e-10);

    /** A weight on the distance to B that exceeds every slope of f, and so moves no minimiser. */
    private static final double EXACT_PENALTY = 1e3;

    public static Arbitrary<LineProblem> problems() {
        return combine(Reals.vectors(2), Operators.convex(), Reals.between(-2, 2), Sets.aroundZero(2))
                .as(LineProblem::new);
    }

    /** Returns the problem without B. */
    public Problem overV() {
        return new Problem(
                new LeastSquares(LinearMap.identity(2), target), g, Subspace.kernel(new double[][] {{slope, -1}}));
    }

    public double f(double[] x) {
        return Vectors.squaredDistance(x, target) / 2 + g.value(x);
    }

    /** Returns P(x) = d(x, B)² / 2. */
    public double penalty(double[] x) {
        return Math.pow(b.distance(x), 2) / 2;
    }

    public double q(double lambda, double[] x) {
        return f(x) + lambda * penalty(x);
    }

    /** Returns the library's minimiser of q(lambda, ·) over V. */
    public double[] minimiser(double lambda) {
        Result result = new MethodOfMultipliers().solve(PenaltyMethod.penalised(overV(), b, lambda), ACCURATE);
        assertThat(result.converged()).as("%s", result).isTrue();
        return result.x();
    }

    /** Returns x*, by a search along the line. */
    public double[] solution() {
        double reach = 2 * Reals.BOUND;
        return onV(Oracles.minimize(t -> f(onV(t)) + EXACT_PENALTY * b.distance(onV(t)), -reach, reach)
                .point()[0]);
    }

    private double[] onV(double t) {
        return new double[] {t, slope * t};
    }
}
