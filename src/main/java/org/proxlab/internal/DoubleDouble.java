package org.proxlab.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import org.hipparchus.fraction.BigFraction;

/**
 * A number of about 32 digits, as the sum of two doubles. The interior-point methods need it where their answer is a
 * small difference of large terms. It is many times faster than Hipparchus's Dfp.
 *
 * @param high the nearest double
 * @param low what rounding to that double leaves out
 */
public record DoubleDouble(double high, double low) {
    public static final DoubleDouble ZERO = of(0);
    public static final DoubleDouble ONE = of(1);

    private static final int QUOTIENT_BITS = 120;

    public static DoubleDouble of(double value) {
        return new DoubleDouble(value, 0);
    }

    public static DoubleDouble of(BigFraction value) {
        BigInteger numerator = value.getNumerator();
        BigInteger denominator = value.getDenominator();
        if (Math.max(numerator.bitLength(), denominator.bitLength()) < 53) {
            return of(numerator.doubleValue()).over(of(denominator.doubleValue()));
        }
        int shift = QUOTIENT_BITS + denominator.bitLength() - numerator.bitLength();
        BigInteger quotient = numerator.shiftLeft(shift).divide(denominator);
        double high = quotient.doubleValue();
        double low = quotient.subtract(new BigDecimal(high).toBigInteger()).doubleValue();
        return new DoubleDouble(Math.scalb(high, -shift), Math.scalb(low, -shift));
    }

    public static DoubleDouble[] of(double[] vector) {
        return Arrays.stream(vector).mapToObj(DoubleDouble::of).toArray(DoubleDouble[]::new);
    }

    public static DoubleDouble[] zeros(int length) {
        DoubleDouble[] zeros = new DoubleDouble[length];
        Arrays.fill(zeros, ZERO);
        return zeros;
    }

    public static double[] nearestDoubles(DoubleDouble[] vector) {
        return Arrays.stream(vector).mapToDouble(DoubleDouble::high).toArray();
    }

    /** Adds {@code factor · x} to the first entries of {@code target}. */
    public static void addScaled(DoubleDouble factor, DoubleDouble[] x, DoubleDouble[] target) {
        for (int i = 0; i < x.length; i++) {
            target[i] = target[i].plus(factor.times(x[i]));
        }
    }

    public static DoubleDouble dot(double[] a, double[] b) {
        DoubleDouble sum = ZERO;
        for (int i = 0; i < a.length; i++) {
            sum = sum.plus(of(a[i]).times(b[i]));
        }
        return sum;
    }

    /** Returns the sum of a[i] b[i] over the first entries. */
    public static DoubleDouble dot(DoubleDouble[] a, DoubleDouble[] b, int length) {
        double sum = 0;
        double error = 0;
        for (int i = 0; i < length; i++) {
            DoubleDouble x = a[i];
            DoubleDouble y = b[i];
            double product = x.high * y.high;
            double next = sum + product;
            error += (Math.fma(x.high, y.high, -product) + roundingOfSum(sum, product, next))
                    + (x.high * y.low + x.low * y.high);
            sum = next;
        }
        return normalised(sum, error);
    }

    public static DoubleDouble dot(DoubleDouble[] a, DoubleDouble[] b) {
        return dot(a, b, a.length);
    }

    public DoubleDouble plus(DoubleDouble other) {
        double sum = high + other.high;
        return normalised(sum, roundingOfSum(high, other.high, sum) + low + other.low);
    }

    public DoubleDouble plus(double other) {
        return plus(of(other));
    }

    public DoubleDouble minus(DoubleDouble other) {
        return plus(other.negate());
    }

    public DoubleDouble negate() {
        return new DoubleDouble(-high, -low);
    }

    public DoubleDouble times(DoubleDouble other) {
        double product = high * other.high;
        return normalised(product, Math.fma(high, other.high, -product) + high * other.low + low * other.high);
    }

    public DoubleDouble times(double factor) {
        return times(of(factor));
    }

    public DoubleDouble over(DoubleDouble divisor) {
        double quotient = high / divisor.high;
        return normalised(quotient, minus(divisor.times(quotient)).high / divisor.high);
    }

    public DoubleDouble sqrt() {
        DoubleDouble root = of(Math.sqrt(high));
        return high == 0 ? ZERO : normalised(root.high, minus(root.times(root)).high / (2 * root.high));
    }

    /** Returns the nearest multiple of 10^exponent. */
    public BigDecimal rounded(int exponent) {
        return new BigDecimal(high).add(new BigDecimal(low)).setScale(-exponent, RoundingMode.HALF_EVEN);
    }

    private static DoubleDouble normalised(double a, double b) {
        double sum = a + b;
        return new DoubleDouble(sum, roundingOfSum(a, b, sum));
    }

    /** Knuth's two-sum: what a + b lost when it was rounded to the sum. */
    public static double roundingOfSum(double a, double b, double sum) {
        double part = sum - a;
        return (a - (sum - part)) + (b - part);
    }
}
