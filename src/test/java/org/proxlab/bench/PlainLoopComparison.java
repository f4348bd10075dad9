package org.proxlab.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.SeparableFunction;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.linear.Vectors;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;
import org.proxlab.solver.Solver;

/**
 * The recommended solver beside {@link PlainLoops}. Both stop at the same check, that the objective is within 1e-8 of
 * the least, relatively. The least is that of a run to the solver's own status, whose time is shown too.
 */
public final class PlainLoopComparison {
    private static final double ACCURACY = 1e-8;
    private static final double LAMBDA = 0.15;

    /** Chambolle-Pock's parameter of acceleration, as a share of the strong convexity: a usual value, and a tuned one. */
    private static final double USUAL_GAMMA = 0.5;

    /** The best of six values from 0.05 to 1 on the small image. */
    private static final double TUNED_GAMMA = 0.05;

    /** Condat-Vũ's primal step: the best of four values from 0.03 to 1. */
    private static final double TUNED_TAU = 0.1;

    private record Baseline(String name, ToLongFunction<Predicate<double[]>> run) {}

    private record Row(String name, Problem problem, Baseline... baselines) {}

    private record Timed(long steps, double seconds) {
        static Timed of(LongSupplier run) {
            long start = System.nanoTime();
            return new Timed(run.getAsLong(), (System.nanoTime() - start) / 1e9);
        }

        @Override
        public String toString() {
            return String.format("%6.2f s (%6d steps)", seconds, steps);
        }
    }

    /** A user's own penalty, which charges a fall twice as much as a rise. */
    private record Lopsided(double lambda) implements SeparableFunction {
        @Override
        public double valueAt(double t) {
            return lambda * Math.max(t, -2 * t);
        }

        @Override
        public double proxAt(double t, double mu) {
            return t - Math.max(-2 * mu * lambda, Math.min(mu * lambda, t));
        }
    }

    private PlainLoopComparison() {}

    /** Arguments pick rows by the start of their names. */
    public static void main(String[] arguments) {
        rows(32, 64, 2_000).forEach(PlainLoopComparison::measure);
        for (Row row : rows(128, 512, 100_000)) {
            if (arguments.length == 0 || Arrays.stream(arguments).anyMatch(row.name()::startsWith)) {
                System.out.println(measure(row));
            }
        }
    }

    private static String measure(Row row) {
        Problem problem = row.problem();
        Result whole = converged(Solver.recommended(), problem);
        Predicate<double[]> accurate = x -> problem.objective(x) <= whole.objective() * (1 + ACCURACY);
        Timed ours = Timed.of(() -> until(accurate, Solver.recommended(), problem));
        StringBuilder text = new StringBuilder(String.format(
                "%s%n  %-28s %s, with a relative duality gap of %.0e%n  %-28s %s",
                row.name(),
                "recommended, to CONVERGED",
                new Timed(whole.iterations(), whole.seconds()),
                problem.dualityGap(whole).orElse(Double.NaN) / whole.objective(),
                "recommended",
                ours));
        for (Baseline baseline : row.baselines()) {
            Timed theirs = Timed.of(() -> baseline.run().applyAsLong(accurate));
            text.append(String.format(
                    "%n  %-28s %s, ratio %.2f", baseline.name(), theirs, ours.seconds() / theirs.seconds()));
        }
        return text.toString();
    }

    private static Result converged(Solver solver, Problem problem) {
        Result result = solver.solve(problem);
        if (!result.converged()) {
            throw new IllegalStateException("not converged: " + result.status());
        }
        return result;
    }

    private static long until(Predicate<double[]> accurate, Solver solver, Problem problem) {
        Options checked = Options.defaults()
                .withListener(at -> at.index() % PlainLoops.CHECK_PERIOD != 0 || !accurate.test(at.x()));
        return solver.solve(problem, checked).iterations();
    }

    private static List<Row> rows(int side, int largeSide, int nodes) {
        double[] image = Images.noisy(Images.shapes(side), 0.1);
        LinearMap grid = LinearMap.gridDifferences(side, side);
        Lopsided own = new Lopsided(0.1);
        Problem mcp = denoising(image, new Mcp(LAMBDA, 10), grid);
        return List.of(
                totalVariation("image " + side, image, grid),
                totalVariation(
                        "image " + largeSide,
                        Images.noisy(Images.shapes(largeSide), 0.1),
                        LinearMap.gridDifferences(largeSide, largeSide)),
                graph(nodes),
                againstChambollePock("own prox " + side, image, own, PlainLoops.byMoreau(own), grid),
                deblurring(side),
                new Row(
                        "MCP " + side,
                        mcp,
                        new Baseline("multipliers", accurate -> until(accurate, new MethodOfMultipliers(), mcp))));
    }

    static Problem denoising(double[] b, ProxFunction g, LinearMap a) {
        return new Problem(
                new LeastSquares(LinearMap.identity(b.length), b), g, a, Subspace.sumTo(b.length, Vectors.sum(b)));
    }

    private static Row totalVariation(String name, double[] b, LinearMap a) {
        return againstChambollePock(name, b, new L1Norm(LAMBDA), PlainLoops.ofL1(LAMBDA), a);
    }

    private static Row againstChambollePock(
            String name, double[] b, ProxFunction g, PlainLoops.DualStep dual, LinearMap a) {
        return new Row(
                name,
                denoising(b, g, a),
                new Baseline("Chambolle-Pock", accurate -> PlainLoops.chambollePock(b, dual, a, USUAL_GAMMA, accurate)),
                new Baseline(
                        "Chambolle-Pock, tuned",
                        accurate -> PlainLoops.chambollePock(b, dual, a, TUNED_GAMMA, accurate)));
    }

    /** A ring with eight levels. Each node has three edges to the next thirty, of which one in twenty goes anywhere. */
    private static Row graph(int nodes) {
        Random random = new Random(2);
        int[] from = IntStream.range(0, 3 * nodes).map(edge -> edge / 3).toArray();
        int[] to = Arrays.stream(from)
                .map(node -> (node + 1 + random.nextInt(random.nextInt(20) == 0 ? nodes - 1 : 30)) % nodes)
                .toArray();
        double[] levels = IntStream.range(0, nodes)
                .mapToDouble(node -> 8 * node / nodes % 3)
                .toArray();
        return totalVariation("graph " + nodes, Images.noisy(levels, 0.3), LinearMap.graphDifferences(nodes, from, to));
    }

    private static Row deblurring(int side) {
        LinearMap blur = Images.blur(side);
        LinearMap grid = LinearMap.gridDifferences(side, side);
        SmoothFunction h = new LeastSquares(blur, Images.noisy(blur.apply(Images.shapes(side)), 0.02));
        return new Row(
                "deblurring " + side,
                new Problem(h, new L1Norm(0.01), grid, Subspace.whole(side * side)),
                new Baseline(
                        "Condat-Vu, tuned",
                        accurate -> PlainLoops.condatVu(
                                h.forRun(side * side), PlainLoops.ofL1(0.01), grid, TUNED_TAU, accurate)));
    }
}
