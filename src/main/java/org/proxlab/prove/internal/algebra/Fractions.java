package org.proxlab.prove.internal.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;

/** Fractions to and from decimals and text. */
public final class Fractions {
    private static final int MOST_DECIMAL_PLACES = 60;
    private static final int BRIEF_DIGITS = 16;

    private Fractions() {}

    public static BigFraction of(BigDecimal value) {
        BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
        return value.scale() >= 0
                ? new BigFraction(value.unscaledValue(), power)
                : new BigFraction(value.unscaledValue().multiply(power));
    }

    public static BigDecimal decimal(BigFraction value, int digits) {
        return new BigDecimal(value.getNumerator())
                .divide(new BigDecimal(value.getDenominator()), new MathContext(digits));
    }

    public static boolean isWhole(BigFraction value) {
        return value.getDenominator().equals(BigInteger.ONE);
    }

    /** Returns the length of the longer of numerator and denominator. */
    public static int bits(BigFraction value) {
        return Math.max(value.getNumerator().bitLength(), value.getDenominator().bitLength());
    }

    /** Uses Euclid's method, which unlike BigInteger's takes few steps where long numbers share most of their factors. */
    public static BigInteger lcm(BigInteger a, BigInteger b) {
        BigInteger divisor = b;
        BigInteger rest = a.mod(b);
        if (rest.signum() == 0) {
            return a;
        }
        while (rest.signum() != 0) {
            BigInteger next = divisor.mod(rest);
            divisor = rest;
            rest = next;
        }
        return a.divide(divisor).multiply(b);
    }

    /** Returns the primes of a positive number up to a bound, and what is left of it, with their powers. */
    public static Map<BigInteger, Integer> factors(BigInteger number, int bound) {
        Map<BigInteger, Integer> factors = new LinkedHashMap<>();
        BigInteger rest = number;
        for (int trial = 2; trial <= bound && !rest.equals(BigInteger.ONE); trial++) {
            for (BigInteger prime = BigInteger.valueOf(trial);
                    rest.mod(prime).signum() == 0;
                    rest = rest.divide(prime)) {
                factors.merge(prime, 1, Integer::sum);
            }
        }
        if (!rest.equals(BigInteger.ONE)) {
            factors.put(rest, 1);
        }
        return factors;
    }

    public static BigFraction floor(BigFraction x) {
        return new BigFraction(x.getNumerator().subtract(x.getNumerator().mod(x.getDenominator())), x.getDenominator());
    }

    /** Returns the exact value as a decimal, such as 0.25, or else as a quotient, such as 1/3. */
    public static String text(BigFraction value) {
        if (BigInteger.TEN.pow(MOST_DECIMAL_PLACES).mod(value.getDenominator()).signum() != 0) {
            return value.getNumerator() + "/" + value.getDenominator();
        }
        return decimal(value, 0).toPlainString();
    }

    /** Returns a short fraction exactly, and otherwise its first digits. */
    public static String brief(BigFraction value) {
        return bits(value) < Integer.SIZE
                ? text(value)
                : decimal(value, BRIEF_DIGITS).toString();
    }

    public static String brief(Coefficient value) {
        return value.isFraction() ? brief(value.fraction()) : value.toString();
    }

    /** Reads what {@link #text} writes. */
    public static BigFraction parse(String text) {
        if (!text.matches("-?[0-9]+(\\.[0-9]+|/0*[1-9][0-9]*)?")) {
            throw new NumberFormatException("not a decimal or a quotient of whole numbers");
        }
        int slash = text.indexOf('/');
        return slash < 0
                ? of(new BigDecimal(text))
                : new BigFraction(new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
    }
}
