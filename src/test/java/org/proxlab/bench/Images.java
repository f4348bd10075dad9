package org.proxlab.bench;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import org.proxlab.linear.LinearMap;

/** Square test images, stored row by row. */
final class Images {
    private static final int BLUR_RADIUS = 2;

    private Images() {}

    /** Returns a disc, a rectangle and a ramp on a dark ground, with values from 0 to 1. */
    static double[] shapes(int side) {
        double[] image = new double[side * side];
        Arrays.setAll(image, k -> shade((Math.floorDiv(k, side) + 0.5) / side, (k % side + 0.5) / side));
        return image;
    }

    private static double shade(double down, double across) {
        if (Math.hypot(down - 0.35, across - 0.35) < 0.23) {
            return 0.9;
        }
        if (Math.abs(down - 0.5) < 0.22 && Math.abs(across - 0.65) < 0.22) {
            return 0.55;
        }
        return down > 0.82 ? across : 0.15;
    }

    static double[] noisy(double[] image, double deviation) {
        Random random = new Random(1);
        return Arrays.stream(image)
                .map(shade -> shade + deviation * random.nextGaussian())
                .toArray();
    }

    /** Returns the mean over 5 × 5 pixels, with 0 outside the image, as a matrix-free map for one thread. */
    static LinearMap blur(int side) {
        double[] across = new double[side * side];
        BiConsumer<double[], double[]> blur = (x, out) -> {
            Arrays.fill(across, 0);
            Arrays.fill(out, 0);
            for (int shift = -BLUR_RADIUS; shift <= BLUR_RADIUS; shift++) {
                for (int row = 0; row < x.length; row += side) {
                    addShifted(x, shift, across, row, row + side);
                }
            }
            for (int shift = -BLUR_RADIUS; shift <= BLUR_RADIUS; shift++) {
                addShifted(across, shift * side, out, 0, out.length);
            }
        };
        return LinearMap.matrixFree(across.length, across.length, blur, blur, 1);
    }

    private static void addShifted(double[] in, int shift, double[] out, int from, int to) {
        for (int k = Math.max(from, from - shift), end = Math.min(to, to - shift); k < end; k++) {
            out[k] += in[k + shift] * (1.0 / (2 * BLUR_RADIUS + 1));
        }
    }
}
