package org.proxlab.bench;

import java.util.concurrent.TimeUnit;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.proxlab.linear.LinearMap;

/** Ax and then Aᵀy at 1000 × 5000: the reason that the library has kernels of its own. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class KernelBenchmark {
    private LinearMap map;
    private RealMatrix matrix;
    private double[] x;

    @Setup
    public void prepare() {
        double[][] rows = GaussianData.of(1000, 5000).x();
        map = LinearMap.dense(rows);
        matrix = new Array2DRowRealMatrix(rows, false);
        x = rows[0];
    }

    @Benchmark
    public double[] proxlab() {
        return map.applyAdjoint(map.apply(x));
    }

    @Benchmark
    public double[] hipparchus() {
        return matrix.preMultiply(matrix.operate(x));
    }
}
