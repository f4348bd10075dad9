package org.proxlab.prove.internal.translation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.syntax.Limits;

/**
 * The constants at fixed parameters. A rational power is exact. Any other result is rounded to 16 significant
 * digits, which must stay so, since stored certificates are for the rounded theorem.
 */
final class RoundedConstants implements Constants {
    private static final MathContext KEPT = new MathContext(16, RoundingMode.HALF_EVEN);
    private static final int WORKING_DIGITS = 48;
    private static final int MOST_BITS = (int) (Limits.FRACTION_DIGITS / Math.log10(2));

    private final Map<String, BigFraction> roundings = new LinkedHashMap<>();

    Map<String, BigFraction> roundings() {
        return roundings;
    }

    static void requireShort(long bits) {
        if (bits > MOST_BITS) {
            throw new IllegalArgumentException("a fraction here needs more than " + Limits.FRACTION_DIGITS
                    + " digits; take fewer steps, or constants with fewer digits");
        }
    }

    @Override
    public void require(Coefficient value, Sign sign, Supplier<String> otherwise) {
        if (!isKnown(value, sign)) {
            throw new IllegalArgumentException(otherwise.get());
        }
    }

    @Override
    public boolean isKnown(Coefficient value, Sign sign) {
        return sign.holdsOf(value.fraction());
    }

    @Override
    public boolean isAtLeast(Coefficient a, Coefficient b) {
        return a.fraction().compareTo(b.fraction()) >= 0;
    }

    @Override
    public Coefficient power(Coefficient base, Coefficient exponent) {
        return Coefficient.of(power(base.fraction(), exponent.fraction()));
    }

    @Override
    public Coefficient log(Coefficient x) {
        return Coefficient.of(log(x.fraction()));
    }

    @Override
    public Coefficient exp(Coefficient x) {
        return Coefficient.of(exp(x.fraction()));
    }

    @Override
    public Coefficient floor(Coefficient value) {
        return Coefficient.of(Fractions.floor(value.fraction()));
    }

    private BigFraction power(BigFraction base, BigFraction exponent) {
        requireSmall(exponent);
        if (base.signum() == 0 && exponent.signum() < 0) {
            throw new IllegalArgumentException("this divides by zero");
        }
        if (Fractions.isWhole(exponent)) {
            requireShort((Fractions.bits(base) - 1L) * Math.abs(exponent.getNumeratorAsInt()));
            return base.pow(exponent.getNumeratorAsInt());
        }
        if (base.signum() < 0) {
            throw new IllegalArgumentException(
                    "the negative number " + Fractions.brief(base) + " has no real root; check the parameters");
        }
        if (base.signum() == 0 || base.equals(BigFraction.ONE)) {
            return base;
        }
        if (exponent.getDenominator().compareTo(BigInteger.valueOf(Fractions.bits(base))) <= 0) {
            int degree = exponent.getDenominatorAsInt();
            BigFraction root = new BigFraction(root(base.getNumerator(), degree), root(base.getDenominator(), degree));
            if (root.pow(degree).equals(base)) {
                return power(root, new BigFraction(exponent.getNumerator()));
            }
        }
        if (exponent.equals(BigFraction.ONE_HALF)) {
            BigDecimal root = Fractions.decimal(base, WORKING_DIGITS).sqrt(new MathContext(WORKING_DIGITS));
            return rounded("sqrt(" + Fractions.brief(base) + ")", root);
        }
        Dfp logarithm = precise(base).log().multiply(precise(exponent));
        requireShort((long) Math.abs(logarithm.toDouble() / Math.log(2)));
        return rounded(
                "(" + Fractions.brief(base) + ")^(" + Fractions.brief(exponent) + ")",
                new BigDecimal(logarithm.exp().toString()));
    }

    private BigFraction log(BigFraction x) {
        if (x.signum() <= 0) {
            throw new IllegalArgumentException("log needs a positive number, not " + Fractions.brief(x));
        }
        return x.equals(BigFraction.ONE)
                ? BigFraction.ZERO
                : rounded(
                        "log(" + Fractions.brief(x) + ")",
                        new BigDecimal(precise(x).log().toString()));
    }

    private BigFraction exp(BigFraction x) {
        requireSmall(x);
        return x.signum() == 0
                ? BigFraction.ONE
                : rounded(
                        "exp(" + Fractions.brief(x) + ")",
                        new BigDecimal(precise(x).exp().toString()));
    }

    private BigFraction rounded(String what, BigDecimal value) {
        BigFraction fraction = Fractions.of(value.round(KEPT));
        roundings.put(what, fraction);
        return fraction;
    }

    private static void requireSmall(BigFraction exponent) {
        if (exponent.abs().compareTo(new BigFraction(Limits.EXPONENT)) > 0) {
            throw new IllegalArgumentException("an exponent may be at most " + Limits.EXPONENT + " in size");
        }
    }

    private static Dfp precise(BigFraction x) {
        return new DfpField(WORKING_DIGITS)
                .newDfp(Fractions.decimal(x, WORKING_DIGITS).toPlainString());
    }

    /** Returns the whole part of a root of a positive number, by Newton's method from above. */
    private static BigInteger root(BigInteger number, int degree) {
        BigInteger guess = BigInteger.ONE.shiftLeft(number.bitLength() / degree + 1);
        while (true) {
            BigInteger next = guess.multiply(BigInteger.valueOf(degree - 1L))
                    .add(number.divide(guess.pow(degree - 1)))
                    .divide(BigInteger.valueOf(degree));
            if (next.compareTo(guess) >= 0) {
                return guess;
            }
            guess = next;
        }
    }
}
