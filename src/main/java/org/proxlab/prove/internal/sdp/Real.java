package org.proxlab.prove.internal.sdp;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Fractions;

/**
 * A number of about 32 digits, as the sum of two doubles. A bound such as 0.5^40 |x|² is the difference of terms that
 * are 10^12 times larger, and an exact certificate needs digits beyond those, so doubles are not enough.
 */
public record Real(double high, double low) {
    public static final Real ZERO = of(0);
    public static final Real ONE = of(1);

    private static final int QUOTIENT_BITS = 120;

    public static Real of(double value) {
        return new Real(value, 0);
    }

    public static Real of(BigFraction value) {
        BigInteger numerator = value.getNumerator();
        BigInteger denominator = value.getDenominator();
        if (Math.max(numerator.bitLength(), denominator.bitLength()) < 53) {
            return of(numerator.doubleValue()).over(of(denominator.doubleValue()));
        }
        int shift = QUOTIENT_BITS + denominator.bitLength() - numerator.bitLength();
        BigInteger quotient = numerator.shiftLeft(shift).divide(denominator);
        double high = quotient.doubleValue();
        double low = quotient.subtract(new BigDecimal(high).toBigInteger()).doubleValue();
        return new Real(Math.scalb(high, -shift), Math.scalb(low, -shift));
    }

    /** Returns the sum of a[i] b[i] over the first entries. */
    public static Real dot(Real[] a, Real[] b, int length) {
        double sum = 0;
        double error = 0;
        for (int i = 0; i < length; i++) {
            Real x = a[i];
            Real y = b[i];
            double product = x.high * y.high;
            double next = sum + product;
            error += (Math.fma(x.high, y.high, -product) + roundingOfSum(sum, product, next))
                    + (x.high * y.low + x.low * y.high);
            sum = next;
        }
        return normalised(sum, error);
    }

    public static Real dot(Real[] a, Real[] b) {
        return dot(a, b, a.length);
    }

    public Real plus(Real other) {
        double sum = high + other.high;
        return normalised(sum, roundingOfSum(high, other.high, sum) + low + other.low);
    }

    public Real minus(Real other) {
        return plus(other.negate());
    }

    public Real negate() {
        return new Real(-high, -low);
    }

    public Real times(Real other) {
        double product = high * other.high;
        return normalised(product, Math.fma(high, other.high, -product) + high * other.low + low * other.high);
    }

    public Real times(double factor) {
        return times(of(factor));
    }

    public Real over(Real divisor) {
        double quotient = high / divisor.high;
        return normalised(quotient, minus(divisor.times(quotient)).high / divisor.high);
    }

    public Real sqrt() {
        Real root = of(Math.sqrt(high));
        return high == 0 ? ZERO : normalised(root.high, minus(root.times(root)).high / (2 * root.high));
    }

    /** Returns the nearest multiple of 10^exponent. */
    public BigFraction rounded(int exponent) {
        return Fractions.of(new BigDecimal(high).add(new BigDecimal(low)).setScale(-exponent, RoundingMode.HALF_EVEN));
    }

    private static Real normalised(double a, double b) {
        double sum = a + b;
        return new Real(sum, roundingOfSum(a, b, sum));
    }

    /** Knuth's two-sum: what a + b lost when it was rounded to the sum. */
    private static double roundingOfSum(double a, double b, double sum) {
        double part = sum - a;
        return (a - (sum - part)) + (b - part);
    }
}
