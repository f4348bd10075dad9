package org.proxlab.solver;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.proxlab.linear.Vectors;

/** Estimates the norm of a symmetric map from a few products. It errs low, by about 1% at most on usual spectra. */
final class Lanczos {
    private static final int STEPS = 16;

    /** A remainder below this share of the product means that the products have spanned all that they can. */
    private static final double EXHAUSTED = 1e-6;

    private Lanczos() {}

    /** Returns NaN if a product is not finite. */
    static double norm(BiConsumer<double[], double[]> map, int n) {
        double[] diagonal = new double[STEPS];
        double[] beside = new double[STEPS];
        double[] previous = new double[n];
        double[] current = new double[n];
        double[] next = new SplittableRandom(6).doubles(n, -1, 1).toArray();
        double length = Vectors.norm(next);
        double scale = 0;
        int steps = 0;
        for (; steps < STEPS && length > EXHAUSTED * scale; steps++) {
            Vectors.copy(current, previous);
            Vectors.scale(1 / length, next, current);
            map.accept(current, next);
            diagonal[steps] = Vectors.dot(current, next);
            Vectors.addScaled(-diagonal[steps], current, next);
            Vectors.addScaled(-length, previous, next);
            length = Vectors.norm(next);
            beside[steps] = length;
            scale = Math.max(scale, Math.abs(diagonal[steps]) + length);
        }
        if (!(scale > 0 && Double.isFinite(scale))) {
            return scale == 0 ? 0 : Double.NaN;
        }
        double[] main = Vectors.scaled(1 / scale, Arrays.copyOf(diagonal, steps));
        double[] secondary = Vectors.scaled(1 / scale, Arrays.copyOf(beside, steps - 1));
        return scale * Vectors.maxNorm(new EigenDecompositionSymmetric(main, secondary).getEigenvalues());
    }
}
