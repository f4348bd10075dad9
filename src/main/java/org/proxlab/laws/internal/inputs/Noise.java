package org.proxlab.laws.internal.inputs;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Measures the rounding noise of a routine whose code is unknown. On eight close, evenly spaced points, sixth
 * differences wipe out what is smooth and keep what is erratic (Moré and Wild, "Estimating computational noise", 2011).
 */
final class Noise {
    private static final int SAMPLES = 8;
    private static final int ORDER = 6;

    /** Independent errors of size 1 have sixth differences of this size: the root of 12 choose 6. */
    private static final double GAIN = Math.sqrt(924);

    private Noise() {}

    /** Returns the evenly spaced points at which a routine is sampled. */
    static List<double[]> samples(double[] start, double spacing, double[] direction) {
        return IntStream.range(0, SAMPLES)
                .mapToObj(k -> Points.along(start, k * spacing, direction))
                .toList();
    }

    /** Returns the noise of the noisiest entry, or NaN unless all samples are finite. A kink among them reads high. */
    static double of(IntFunction<double[]> sample) {
        double[][] table = new double[SAMPLES][];
        for (int k = 0; k < SAMPLES; k++) {
            table[k] = sample.apply(k).clone();
            if (!Points.isFinite(table[k]) || table[k].length != table[0].length) {
                return Double.NaN;
            }
        }
        for (int order = 1; order <= ORDER; order++) {
            for (int k = 0; k < SAMPLES - order; k++) {
                for (int i = 0; i < table[k].length; i++) {
                    table[k][i] -= table[k + 1][i];
                }
            }
        }
        return Arrays.stream(table, 0, SAMPLES - ORDER)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElse(0)
                / GAIN;
    }

    /** Returns the second largest reading, so that one which straddled a kink does no harm. */
    static double typical(double... readings) {
        double[] sorted =
                Arrays.stream(readings).filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[Math.max(0, sorted.length - 2)];
    }
}
