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
import org.proxlab.linear.Subspace;
import org.proxlab.models.Region;
import org.proxlab.models.robust.RobustDecision;
import org.proxlab.models.robust.RobustModel;
import org.proxlab.sets.AmbiguitySet;

/**
 * A long-only portfolio of 100 assets whose losses share one factor, solved to a certified optimum in a cold JVM. The
 * small heap would not hold an N × N matrix.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx96m")
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class RobustBenchmark {
    private static final int ASSETS = 100;

    /** All distributions, CVaR at 0.95, or a total-variation radius of 0.05. */
    public enum Ambiguity {
        SIMPLEX,
        CVAR,
        TV
    }

    @Param
    public Ambiguity ambiguity;

    @Param({"5000", "10000", "20000"})
    public int rows;

    private double[][] losses;

    @Setup
    public void prepare() {
        Random random = new Random(1);
        double[] volatility = random.doubles(ASSETS, 0.5, 2).toArray();
        double[] exposure = random.doubles(ASSETS).toArray();
        losses = new double[rows][ASSETS];
        for (double[] day : losses) {
            double market = random.nextGaussian();
            Arrays.setAll(day, j -> exposure[j] * market + volatility[j] * (random.nextGaussian() - 0.05));
        }
    }

    @Benchmark
    public RobustDecision solve() {
        AmbiguitySet set = switch (ambiguity) {
            case SIMPLEX -> AmbiguitySet.simplex();
            case CVAR -> AmbiguitySet.cvar(0.95);
            case TV -> AmbiguitySet.totalVariation(0.05);
        };
        RobustDecision decision = RobustModel.of(losses, set, Region.box(0, 1, Subspace.sumTo(ASSETS, 1)))
                .solve();
        if (!(decision.optimal() && decision.run().converged())) {
            throw new IllegalStateException(
                    "no certified optimum: " + decision.run().status());
        }
        return decision;
    }
}
