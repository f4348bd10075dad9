package org.proxlab.bench;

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
import org.proxlab.models.regression.Fit;
import org.proxlab.models.regression.Loss;
import org.proxlab.models.regression.Penalty;
import org.proxlab.models.regression.Regression;
import org.proxlab.solver.MethodOfMultipliers;

/** One zero-sum fit on 200 × 1000 at a tenth of the first λ, by the default method and by the general solver. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1000, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 1000, timeUnit = TimeUnit.MILLISECONDS)
public class RegressionBenchmark {
    public enum Model {
        LASSO,
        MCP,
        FUSED,
        HUBER,
        ABSOLUTE;

        Regression from(Regression lasso) {
            return switch (this) {
                case LASSO -> lasso;
                case MCP -> lasso.withPenalty(Penalty.mcp(3));
                case FUSED -> lasso.withDifferences();
                case HUBER -> lasso.withLoss(Loss.huber(1.345));
                case ABSOLUTE -> lasso.withLoss(Loss.absolute());
            };
        }
    }

    @Param
    public Model model;

    private Regression regression;
    private double lambda;

    @Setup
    public void prepare() {
        regression = model.from(GaussianData.of(200, 1000).zeroSumLasso());
        lambda = regression.emptyModelLambda() / 10;
    }

    @Benchmark
    public Fit activeSet() {
        return converged(regression.fit(lambda));
    }

    @Benchmark
    public Fit multipliers() {
        return converged(regression.withSolver(new MethodOfMultipliers()).fit(lambda));
    }

    private static Fit converged(Fit fit) {
        if (!fit.converged()) {
            throw new IllegalStateException("the fit ended as " + fit.status() + ", so its time means nothing");
        }
        return fit;
    }
}
