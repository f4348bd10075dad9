package org.proxlab.bench;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.proxlab.functions.SmoothFunction;
import org.proxlab.functions.calculus.Translated;
import org.proxlab.functions.losses.LeastSquares;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.linear.LinearMap;
import org.proxlab.linear.Subspace;
import org.proxlab.solver.MethodOfMultipliers;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;

/** The general solver, to its default tolerance, on zero-sum regressions with 400 rows and 100 columns. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
public class MultipliersBenchmark {
    private static final int ROWS = 400;
    private static final int COLUMNS = 100;

    /** Least squares with three penalties, and least absolute deviations. */
    public enum Model {
        LASSO,
        MCP,
        FUSED,
        ABSOLUTE
    }

    @Param
    public Model model;

    /** The ratio of the largest column's scale to the smallest's. */
    @Param({"1", "1e7"})
    public double spread;

    private Problem problem;

    @Setup
    public void prepare() {
        Random random = new Random(1);
        double[][] rows = new double[ROWS][COLUMNS];
        double[] response = new double[ROWS];
        for (double[] row : rows) {
            Arrays.setAll(row, j -> random.nextGaussian() * Math.pow(spread, j / (COLUMNS - 1.0)));
        }
        Arrays.setAll(response, i -> rows[i][0] + rows[i][1] - rows[i][2] - rows[i][3] + random.nextGaussian());
        LinearMap design = LinearMap.dense(rows);
        SmoothFunction h = new LeastSquares(design, response, 1.0 / ROWS);
        Subspace v = Subspace.sumTo(COLUMNS, 0);
        problem = switch (model) {
            case LASSO -> new Problem(h, new L1Norm(0.1), v);
            case MCP -> new Problem(h, new Mcp(0.1, 3), v);
            case FUSED -> new Problem(h, new L1Norm(0.1), LinearMap.differences(COLUMNS), v);
            case ABSOLUTE -> new Problem(SmoothFunction.zero(), new Translated(new L1Norm(1), response), design, v);
        };
    }

    @Benchmark
    public Result solve() {
        Result result = new MethodOfMultipliers().solve(problem);
        if (!result.converged()) {
            throw new IllegalStateException("not converged: " + result.status());
        }
        return result;
    }
}
