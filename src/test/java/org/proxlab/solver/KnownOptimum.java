package org.proxlab.solver;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.calculus.PlusLinear;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.Box;

/** A strongly convex denoising problem on a grid or a graph, whose data are made from its answer and its multipliers. */
record KnownOptimum(Problem problem, double[] answer) {
    private static final double LAMBDA = 0.3;

    enum Penalty {
        L1,
        /** Concave, but less so than h is convex. */
        MCP,
        /** Not separable by its type, and not even. */
        TILTED_L1,
        BOUNDED_DIFFERENCES
    }

    enum Constraint {
        NONE,
        SUM,
        SPARSE_PAIRS
    }

    /** The answer has entries of 0, 1 or 2 units. */
    static KnownOptimum draw(long seed, Penalty penalty, Constraint constraint, double unit) {
        SplittableRandom random = new SplittableRandom(seed);
        int width = random.nextInt(14, 18);
        int n = width * 15;
        LinearMap a = random.nextBoolean()
                ? LinearMap.gridDifferences(15, width)
                : LinearMap.graphDifferences(
                        n,
                        random.ints(2L * n, 0, n).toArray(),
                        random.ints(2L * n, 0, n).toArray());
        double[] x = new double[n];
        for (int j = 1; j < n; j++) {
            x[j] = random.nextInt(20) == 0 ? unit * random.nextInt(3) : x[j - 1];
        }
        double lambda = LAMBDA * unit;
        double theta = 2 * a.normBound() * a.normBound();
        double[] tilt = random.doubles(a.rows(), -unit, unit).toArray();
        ProxFunction g = switch (penalty) {
            case L1 -> new L1Norm(lambda);
            case MCP -> new Mcp(lambda, theta);
            case TILTED_L1 -> new PlusLinear(new L1Norm(lambda), tilt);
            case BOUNDED_DIFFERENCES -> new Indicator(new Box(-2 * unit, 2 * unit));
        };
        DoubleUnaryOperator subgradient = t -> switch (penalty) {
            case BOUNDED_DIFFERENCES -> Math.abs(t) == 2 * unit ? t * random.nextDouble() : 0;
            case MCP ->
                t == 0
                        ? random.nextDouble(-lambda, lambda)
                        : Math.copySign(Math.max(0, lambda - Math.abs(t) / theta), t);
            case L1, TILTED_L1 -> t == 0 ? random.nextDouble(-lambda, lambda) : Math.copySign(lambda, t);
        };
        double[] w = Arrays.stream(a.apply(x)).map(subgradient).toArray();
        Vectors.addScaled(penalty == Penalty.TILTED_L1 ? 1 : 0, tilt, w);
        Subspace v = through(x, constraint);
        double[] normal = random.doubles(n, -unit, unit).toArray();
        Vectors.addScaled(-1, v.projectDirection(normal), normal);
        double[] b = Vectors.combine(1, x, 1, Vectors.combine(1, a.applyAdjoint(w), 1, normal));
        return new KnownOptimum(new Problem(new LeastSquares(LinearMap.identity(n), b), g, a, v), x);
    }

    private static Subspace through(double[] x, Constraint constraint) {
        int pairs = x.length / 3;
        return switch (constraint) {
            case NONE -> Subspace.whole(x.length);
            case SUM -> Subspace.sumTo(x.length, Vectors.sum(x));
            case SPARSE_PAIRS ->
                Subspace.sparse(
                        x.length,
                        IntStream.range(0, 2 * pairs).map(j -> j / 2).toArray(),
                        IntStream.range(0, 2 * pairs).toArray(),
                        IntStream.range(0, 2 * pairs).mapToDouble(j -> 1).toArray(),
                        IntStream.range(0, pairs)
                                .mapToDouble(i -> x[2 * i] + x[2 * i + 1])
                                .toArray());
        };
    }
}
