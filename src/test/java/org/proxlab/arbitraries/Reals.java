package org.proxlab.arbitraries;

import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Numbers, vectors and matrices. */
public final class Reals {
    /** No entry of a vector or matrix is larger than this. */
    public static final double BOUND = 5;

    private Reals() {}

    /** Evenly from low to high. Half are rounded to a short decimal or an end, so that ties and kinks are met. */
    public static Arbitrary<Double> between(double low, double high) {
        return decimals(low, high, random -> between(random, low, high));
    }

    private static double between(Random random, double low, double high) {
        double number = random.nextDouble(low, high);
        return switch (random.nextInt(8)) {
            case 0 -> random.nextBoolean() ? low : high;
            case 1, 2 -> Math.rint(number);
            case 3 -> Math.rint(10 * number) / 10;
            default -> number;
        };
    }

    /** From a positive low to high, each decade being as likely as the next. */
    public static Arbitrary<Double> overDecades(double low, double high) {
        return decimals(low, high, random -> low * Math.pow(high / low, random.nextDouble()));
    }

    private static Arbitrary<Double> decimals(double low, double high, ToDoubleFunction<Random> draw) {
        return Arbitraries.fromGenerator(random -> Decimal.nearest(draw.applyAsDouble(random), low, high));
    }

    /** Up to this size, with some that are up to twelve orders smaller. */
    public static Arbitrary<Double> withTinyOnes(double size) {
        return decimals(
                -size,
                size,
                random -> between(random, -size, size)
                        * (random.nextInt(8) == 0 ? Math.pow(1e-12, random.nextDouble()) : 1));
    }

    public static Arbitrary<Double> reals() {
        return between(-BOUND, BOUND);
    }

    public static Arbitrary<double[]> vectors(int length) {
        return vectors(length, reals());
    }

    public static Arbitrary<double[]> vectors(int length, Arbitrary<Double> entries) {
        return entries.array(double[].class).ofSize(length);
    }

    public static Arbitrary<double[][]> matrices(int rows, int columns) {
        return matrices(rows, columns, reals());
    }

    public static Arbitrary<double[][]> matrices(int rows, int columns, Arbitrary<Double> entries) {
        return vectors(columns, entries).array(double[][].class).ofSize(rows);
    }

    /** A dimension from 1 on. */
    public static Arbitrary<Integer> upTo(int most) {
        return Arbitraries.integers().between(1, most);
    }
}
