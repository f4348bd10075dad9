package org.proxlab.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.proxlab.io.Table;
import org.proxlab.io.TableFormat;
import org.proxlab.io.TableReader;

/** The first load, in a new JVM, of a 1000 × 5000 table with every digit written: 98 MB of text. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 3, jvmArgs = "-Xmx128m")
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class TableBenchmark {
    private static final int ROWS = 1000;
    private static final int COLUMNS = 5000;

    private Path file;

    @Setup
    public void write() throws IOException {
        file = Files.createTempFile("proxlab", ".csv");
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(IntStream.range(0, COLUMNS).mapToObj(j -> "x" + j).collect(Collectors.joining(",", "", "\n")));
            for (int cell = 1; cell <= ROWS * COLUMNS; cell++) {
                out.write(random.nextGaussian() + (cell % COLUMNS == 0 ? "\n" : ","));
            }
        }
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Table load() throws IOException {
        return new TableReader(TableFormat.detected(), notice -> {}).read(file);
    }
}
