package org.proxlab.models.robust.internal;

import java.util.Arrays;

/**
 * A number with about 32 digits, as the unevaluated sum of two doubles. It is many times faster than Hipparchus's Dfp.
 *
 * @param value the nearest double
 * @param error what rounding to that double leaves out
 */
public record DoubleDouble(double value, double error) {
    public static final DoubleDouble ZERO = of(0);
    public static final DoubleDouble ONE = of(1);

    public static DoubleDouble of(double value) {
        return new DoubleDouble(value, 0);
    }

    public static DoubleDouble[] of(double[] vector) {
        return Arrays.stream(vector).mapToObj(DoubleDouble::of).toArray(DoubleDouble[]::new);
    }

    public static DoubleDouble[] zeros(int length) {
        DoubleDouble[] zeros = new DoubleDouble[length];
        Arrays.fill(zeros, ZERO);
        return zeros;
    }

    /** Returns the nearest doubles. */
    public static double[] rounded(DoubleDouble[] vector) {
        return Arrays.stream(vector).mapToDouble(DoubleDouble::value).toArray();
    }

    public static DoubleDouble dot(double[] x, double[] y) {
        DoubleDouble sum = ZERO;
        for (int i = 0; i < x.length; i++) {
            sum = sum.plus(of(x[i]).times(y[i]));
        }
        return sum;
    }

    public static DoubleDouble dot(DoubleDouble[] x, DoubleDouble[] y) {
        DoubleDouble sum = ZERO;
        for (int i = 0; i < x.length; i++) {
            sum = sum.plus(x[i].times(y[i]));
        }
        return sum;
    }

    /** Adds {@code factor · x} to the first entries of {@code target}. */
    public static void addScaled(DoubleDouble factor, DoubleDouble[] x, DoubleDouble[] target) {
        for (int i = 0; i < x.length; i++) {
            target[i] = target[i].plus(factor.times(x[i]));
        }
    }

    public DoubleDouble plus(DoubleDouble other) {
        double sum = value + other.value;
        double taken = sum - value;
        return normalised(sum, (value - (sum - taken)) + (other.value - taken) + (error + other.error));
    }

    public DoubleDouble plus(double other) {
        return plus(of(other));
    }

    public DoubleDouble minus(DoubleDouble other) {
        return plus(other.negated());
    }

    public DoubleDouble negated() {
        return new DoubleDouble(-value, -error);
    }

    public DoubleDouble times(DoubleDouble other) {
        double product = value * other.value;
        return normalised(
                product, Math.fma(value, other.value, -product) + (value * other.error + error * other.value));
    }

    public DoubleDouble times(double other) {
        return times(of(other));
    }

    public DoubleDouble over(DoubleDouble other) {
        double quotient = value / other.value;
        return normalised(quotient, minus(other.times(quotient)).value / other.value);
    }

    public DoubleDouble sqrt() {
        double root = Math.sqrt(value);
        return root == 0 ? ZERO : normalised(root, minus(of(root).times(root)).value / (2 * root));
    }

    private static DoubleDouble normalised(double large, double small) {
        double sum = large + small;
        return new DoubleDouble(sum, small - (sum - large));
    }
}
