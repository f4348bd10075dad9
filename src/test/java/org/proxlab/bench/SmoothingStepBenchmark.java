package org.proxlab.bench;

import java.util.concurrent.TimeUnit;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.proxlab.linear.LinearMap;
import org.proxlab.solver.Options;
import org.proxlab.solver.Problem;
import org.proxlab.solver.Result;
import org.proxlab.solver.VariableSmoothing;

/** One step of Algorithm 1 on the 1000 × 5000 zero-sum lasso, beside the two matrix products that it needs. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1000, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 1000, timeUnit = TimeUnit.MILLISECONDS)
public class SmoothingStepBenchmark {
    private static final int STEPS = 200;

    private Problem problem;
    private LinearMap predictors;
    private double[] x;
    private double[] eta;
    private double[] gradient;

    @Setup
    public void prepare() {
        GaussianData data = GaussianData.of(1000, 5000);
        problem = data.zeroSumLasso().problem(0.1);
        // Stored by column, as the model stores them.
        predictors = LinearMap.dense(new Array2DRowRealMatrix(data.x(), false).transpose())
                .adjoint();
        x = data.x()[0];
        eta = new double[predictors.rows()];
        gradient = new double[predictors.columns()];
    }

    /** The norm of the predictors is computed once, during the warm-up. */
    @Benchmark
    @OperationsPerInvocation(STEPS)
    public Result step() {
        return new VariableSmoothing().solve(problem, Options.defaults().withMaxIterations(STEPS));
    }

    @Benchmark
    public double[] products() {
        predictors.apply(x, eta);
        predictors.applyAdjoint(eta, gradient);
        return gradient;
    }
}
