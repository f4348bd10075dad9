package org.proxlab.models.regression.internal.simplex;

import java.math.BigInteger;
import java.util.Arrays;
import org.proxlab.models.regression.internal.model.CompensatedSum;

/**
 * The number mantissa · 2^exponent, with 320 bits. A sum that cancels more than 200 of them is exactly 0, so tests for 0
 * need no tolerance. BigDecimal and Hipparchus's Dfp round in base ten, which costs a division where this shifts.
 */
record BigFloat(BigInteger mantissa, int exponent) {
    static final BigFloat ZERO = of(0);
    static final BigFloat ONE = of(1);

    private static final int BITS = 320;
    private static final int CANCELLED_BITS = 200;
    private static final int DOUBLE_BITS = 53;

    /** Converts a finite double exactly. */
    static BigFloat of(double value) {
        int exponent = Math.getExponent(value) - DOUBLE_BITS + 1;
        return new BigFloat(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent);
    }

    private static BigFloat rounded(BigInteger mantissa, int exponent) {
        int extra = mantissa.bitLength() - BITS;
        return extra > 0
                ? new BigFloat(mantissa.shiftRight(extra), exponent + extra)
                : new BigFloat(mantissa, exponent);
    }

    int signum() {
        return mantissa.signum();
    }

    boolean isZero() {
        return signum() == 0;
    }

    /** Returns the logarithm to base 2 of the absolute value, to within 1. */
    private int magnitude() {
        return exponent + mantissa.bitLength();
    }

    BigFloat negate() {
        return new BigFloat(mantissa.negate(), exponent);
    }

    BigFloat plus(BigFloat other) {
        if (other.isZero() || (!isZero() && magnitude() > other.magnitude() + BITS)) {
            return this;
        }
        if (isZero() || other.magnitude() > magnitude() + BITS) {
            return other;
        }
        int common = Math.min(exponent, other.exponent);
        BigInteger sum = mantissa.shiftLeft(exponent - common).add(other.mantissa.shiftLeft(other.exponent - common));
        return common + sum.bitLength() < magnitude() - CANCELLED_BITS ? ZERO : rounded(sum, common);
    }

    BigFloat minus(BigFloat other) {
        return plus(other.negate());
    }

    BigFloat times(BigFloat other) {
        return isZero() || other.isZero()
                ? ZERO
                : rounded(mantissa.multiply(other.mantissa), exponent + other.exponent);
    }

    BigFloat over(BigFloat divisor) {
        int shift = BITS + divisor.mantissa.bitLength() - mantissa.bitLength();
        return rounded(mantissa.shiftLeft(shift).divide(divisor.mantissa), exponent - shift - divisor.exponent);
    }

    /** Returns the sign of this less the other. */
    int compare(BigFloat other) {
        return minus(other).signum();
    }

    double doubleValue() {
        return Math.scalb(mantissa.doubleValue(), exponent);
    }

    CompensatedSum toCompensatedSum() {
        double high = doubleValue();
        return new CompensatedSum(high, minus(of(high)).doubleValue());
    }

    /** Adds factor · x to the target. */
    static void addScaled(BigFloat factor, BigFloat[] x, BigFloat[] target) {
        for (int k = 0; k < x.length && !factor.isZero(); k++) {
            target[k] = target[k].plus(factor.times(x[k]));
        }
    }

    static BigFloat[] zeros(int length) {
        BigFloat[] zeros = new BigFloat[length];
        Arrays.fill(zeros, ZERO);
        return zeros;
    }
}
