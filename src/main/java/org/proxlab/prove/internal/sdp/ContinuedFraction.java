package org.proxlab.prove.internal.sdp;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.internal.DoubleDouble;

/** Finds simple fractions near a number. */
public final class ContinuedFraction {
    private ContinuedFraction() {}

    /** Returns the first convergent of the continued fraction that is within the tolerance. */
    public static BigFraction simplest(DoubleDouble value, double tolerance) {
        if (Math.abs(value.high()) <= tolerance) {
            return BigFraction.ZERO;
        }
        BigFraction exact =
                new BigFraction(Math.abs(value.high())).add(new BigFraction(Math.signum(value.high()) * value.low()));
        BigInteger[] rest = {exact.getNumerator(), exact.getDenominator()};
        BigInteger[] numerators = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] denominators = {BigInteger.ONE, BigInteger.ZERO};
        // After each step, the error of the convergent p/q is rest[1] / (q times the exact denominator).
        do {
            BigInteger[] division = rest[0].divideAndRemainder(rest[1]);
            numerators = new BigInteger[] {
                numerators[1], numerators[1].multiply(division[0]).add(numerators[0])
            };
            denominators = new BigInteger[] {
                denominators[1], denominators[1].multiply(division[0]).add(denominators[0])
            };
            rest = new BigInteger[] {rest[1], division[1]};
        } while (rest[1].doubleValue()
                        / denominators[1].doubleValue()
                        / exact.getDenominator().doubleValue()
                > tolerance);
        return new BigFraction(value.high() < 0 ? numerators[1].negate() : numerators[1], denominators[1]);
    }
}
