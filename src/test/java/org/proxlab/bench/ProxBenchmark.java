package org.proxlab.bench;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
import org.proxlab.functions.Groups;
import org.proxlab.functions.ProxFunction;
import org.proxlab.functions.calculus.Indicator;
import org.proxlab.functions.losses.Cauchy;
import org.proxlab.functions.norms.GroupL2Norm;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.functions.norms.MaxNorm;
import org.proxlab.functions.norms.SortedL1Norm;
import org.proxlab.functions.norms.TotalVariation;
import org.proxlab.functions.penalties.Mcp;
import org.proxlab.sets.Simplex;

/** One prox of Gaussian entries, as a solver calls it: after {@code forRun}, into an array that it already has. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 150, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 150, timeUnit = TimeUnit.MILLISECONDS)
public class ProxBenchmark {
    /** Weights are such that a good share of the entries lies on each side of every threshold. */
    public enum Operator {
        L1,
        MCP,
        CAUCHY,
        GROUP_L2,
        MAX_NORM,
        SORTED_L1,
        TOTAL_VARIATION,
        SIMPLEX;

        ProxFunction ofLength(int n) {
            return switch (this) {
                case L1 -> new L1Norm(1);
                case MCP -> new Mcp(1, 2);
                case CAUCHY -> new Cauchy(1);
                case GROUP_L2 ->
                    new GroupL2Norm(
                            3,
                            Groups.ofLabels(
                                    IntStream.range(0, n).map(i -> i / 10).toArray()));
                case MAX_NORM -> new MaxNorm(n / 10.0);
                case SORTED_L1 ->
                    new SortedL1Norm(IntStream.range(0, n)
                            .mapToDouble(i -> 1.5 - (double) i / n)
                            .toArray());
                case TOTAL_VARIATION -> new TotalVariation(1);
                case SIMPLEX -> new Indicator(new Simplex(n / 10.0));
            };
        }
    }

    @Param
    public Operator operator;

    @Param({"1000", "10000", "100000", "1000000"})
    public int n;

    private ProxFunction g;
    private double[] x;
    private double[] out;

    @Setup
    public void prepare() {
        SplittableRandom random = new SplittableRandom(1);
        g = operator.ofLength(n).forRun(n);
        x = DoubleStream.generate(random::nextGaussian).limit(n).toArray();
        out = new double[n];
    }

    @Benchmark
    public double[] prox() {
        g.prox(x, 1, out);
        return out;
    }
}
