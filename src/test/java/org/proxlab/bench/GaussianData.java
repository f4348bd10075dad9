package org.proxlab.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proxlab.linear.Vectors;
import org.proxlab.models.regression.Fit;
import org.proxlab.models.regression.Regression;

/** Gaussian columns, neighbours correlated 0.5; 20 evenly spaced coefficients of +1 and -1 in turn; unit noise. */
record GaussianData(double[][] x, double[] y) {
    private static final double CORRELATION = 0.5;
    private static final int SIGNALS = 20;

    static GaussianData of(int rows, int columns) {
        Random random = new Random(1);
        double[] beta = new double[columns];
        for (int k = 0; k < SIGNALS; k++) {
            beta[k * (columns / SIGNALS)] = k % 2 == 0 ? 1 : -1;
        }
        double innovation = Math.sqrt(1 - CORRELATION * CORRELATION);
        double[][] x = new double[rows][columns];
        double[] y = new double[rows];
        for (int i = 0; i < rows; i++) {
            x[i][0] = random.nextGaussian();
            for (int j = 1; j < columns; j++) {
                x[i][j] = CORRELATION * x[i][j - 1] + innovation * random.nextGaussian();
            }
            y[i] = Vectors.dot(x[i], beta) + random.nextGaussian();
        }
        return new GaussianData(x, y);
    }

    Regression zeroSumLasso() {
        return Regression.of(x, y).withSumTo(0);
    }

    List<Fit> zeroSumPath() {
        return zeroSumLasso().path(100, 0.01);
    }

    /** Writes y and then the columns, exactly. */
    void writeCsv(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(IntStream.rangeClosed(1, x[0].length)
                    .mapToObj(j -> "x" + j)
                    .collect(Collectors.joining(",", "y,", "\n")));
            for (int i = 0; i < y.length; i++) {
                out.write(Arrays.stream(x[i])
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(",", y[i] + ",", "\n")));
            }
        }
    }
}
