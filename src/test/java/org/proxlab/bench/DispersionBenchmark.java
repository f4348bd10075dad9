package org.proxlab.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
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
import org.proxlab.models.dispersion.Dispersion;
import org.proxlab.models.dispersion.DispersionResult;

/**
 * The default search in a cold JVM, on points all round the origin of R^50. They keep the bound from being met, so every
 * start is used. The small heap would not hold an N × N matrix.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx96m")
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class DispersionBenchmark {
    private static final int DIMENSION = 50;

    /** The ball that holds about half of the points, or the cube that holds all; both within the zero-sum subspace. */
    public enum Shape {
        BALL,
        BOX
    }

    @Param
    public Shape shape;

    @Param({"5000", "10000", "20000"})
    public int rows;

    private double[][] points;

    @Setup
    public void prepare() {
        SplittableRandom random = new SplittableRandom(1);
        points = new double[rows][];
        Arrays.setAll(points, i -> random.doubles(DIMENSION, -1, 1).toArray());
    }

    @Benchmark
    public DispersionResult solve() {
        Subspace zeroSum = Subspace.sumTo(DIMENSION, 0);
        return new Dispersion(points, shape == Shape.BALL ? Region.ball(4, zeroSum) : Region.box(-1, 1, zeroSum))
                .solve();
    }
}
