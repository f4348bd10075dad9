package org.proxlab.prove.internal.example;

import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * A random piecewise linear function through the origin, whose slopes are near the two ends of an interval.
 *
 * @param bends by how much the slope changes at each knot, going away from the origin
 */
record BrokenLine(double slope, double[] knots, double[] bends) {
    private static final int MOST_KNOTS_A_SIDE = 2;

    /** Draws knots at about this distance. The slopes stay inside the interval, so that rounding does no harm. */
    static BrokenLine draw(double least, double greatest, double distance, Random random) {
        double inset = (greatest - least) * (random.nextBoolean() ? 1e-3 : 1e-5);
        boolean steep = random.nextBoolean();
        double bend = (greatest - least - 2 * inset) * (steep ? -1 : 1);
        DoubleStream.Builder knots = DoubleStream.builder();
        DoubleStream.Builder bends = DoubleStream.builder();
        for (int side : new int[] {-1, 1}) {
            double knot = 0;
            int count = random.nextInt(MOST_KNOTS_A_SIDE + 1);
            for (int k = 0; k < count; k++) {
                knot += side * distance * Math.exp(random.nextGaussian() - 1);
                knots.add(knot);
                bends.add(k % 2 == 0 ? bend : -bend);
            }
        }
        return new BrokenLine(
                steep ? greatest - inset : least + inset,
                knots.build().toArray(),
                bends.build().toArray());
    }

    double at(double x) {
        double value = slope * x;
        for (int k = 0; k < knots.length; k++) {
            value += bends[k] * beyond(x, k);
        }
        return value;
    }

    /** Returns the integral from 0 to x. */
    double integral(double x) {
        double integral = slope * x * x / 2;
        for (int k = 0; k < knots.length; k++) {
            integral += bends[k] * beyond(x, k) * beyond(x, k) / 2;
        }
        return integral;
    }

    /** Returns the x with x + step at(x) = target, where the left side increases. It walks outwards from knot to knot. */
    double resolvent(double target, double step) {
        double x = target / (1 + step * slope);
        double currentSlope = slope;
        for (int k = 0; k < knots.length; k++) {
            if (beyond(x, k) != 0) {
                currentSlope += bends[k];
                x = knots[k] + (target - knots[k] - step * at(knots[k])) / (1 + step * currentSlope);
            }
        }
        return x;
    }

    private double beyond(double x, int knot) {
        return knots[knot] > 0 ? Math.max(0, x - knots[knot]) : Math.min(0, x - knots[knot]);
    }
}
