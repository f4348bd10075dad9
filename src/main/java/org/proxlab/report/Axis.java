package org.proxlab.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;

/**
 * A range of values laid over a range of pixels.
 *
 * @param low the least value, as a power of ten on a logarithmic axis
 * @param high the greatest value, likewise
 */
record Axis(boolean logarithmic, double low, double high, double firstPixel, double lastPixel) {
    private static final double MARGIN = 0.04;
    private static final double PIXELS_A_TICK = 70;

    /** Returns an axis that shows the values with a small margin. It leaves out those that it cannot show. */
    static Axis covering(List<double[]> values, boolean logarithmic, double firstPixel, double lastPixel) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (double[] group : values) {
            for (double value : group) {
                double position = logarithmic ? Math.log10(value) : value;
                if (Double.isFinite(position)) {
                    range.accept(position);
                }
            }
        }
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 1 : range.getMax();
        boolean flat = high - low <= Math.max(1e-12 * Math.abs(high), Double.MIN_NORMAL);
        double margin = flat ? Math.max(0.5, MARGIN * Math.abs(high)) : MARGIN * high - MARGIN * low;
        return new Axis(logarithmic, low - margin, high + margin, firstPixel, lastPixel);
    }

    /** Returns the place of a value, which is not finite where the axis cannot show it. */
    double pixel(double value) {
        double position = logarithmic ? Math.log10(value) : value;
        return firstPixel + (position - low) / (high - low) * (lastPixel - firstPixel);
    }

    double unitsPerPixel() {
        return (high - low) / length();
    }

    /** Returns this axis about the same middle, at another scale. */
    Axis scaled(double unitsPerPixel) {
        double middle = (low + high) / 2;
        double half = unitsPerPixel * length() / 2;
        return new Axis(logarithmic, middle - half, middle + half, firstPixel, lastPixel);
    }

    /** Returns round values within the range. */
    double[] ticks() {
        double roughStep = (high - low) / Math.max(3, length() / PIXELS_A_TICK);
        if (!logarithmic) {
            return multiples(roundStep(roughStep), low, high);
        }
        if (high - low < 1) {
            double least = Math.pow(10, low);
            double greatest = Math.pow(10, high);
            return multiples(roundStep((greatest - least) / 4), least, greatest);
        }
        double[] mantissas = high - low < 2.5 ? new double[] {1, 2, 5} : new double[] {1};
        return Arrays.stream(multiples(Math.max(1, Math.rint(roughStep)), Math.floor(low), high))
                .flatMap(exponent -> Arrays.stream(mantissas).map(m -> m * Math.pow(10, exponent)))
                .filter(tick -> Math.log10(tick) >= low && Math.log10(tick) <= high)
                .toArray();
    }

    private double length() {
        return Math.abs(lastPixel - firstPixel);
    }

    /** Returns 1, 2 or 5 times a power of ten, whichever is nearest in ratio. */
    private static double roundStep(double rough) {
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double mantissa = rough / power;
        if (mantissa < Math.sqrt(10)) {
            return mantissa < Math.sqrt(2) ? power : 2 * power;
        }
        return mantissa < Math.sqrt(50) ? 5 * power : 10 * power;
    }

    private static double[] multiples(double step, double from, double to) {
        return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
                .mapToDouble(multiple -> multiple * step)
                .toArray();
    }
}
