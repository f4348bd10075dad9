package org.proxlab.prove.internal.translation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.syntax.Limits;
import org.proxlab.prove.internal.syntax.TheoremError;

/**
 * The constants at fixed parameters. A rational power is exact. Any other result is rounded to 16 significant
 * digits, which must stay so, since stored certificates are for the rounded theorem. Further runs of the same theorem round
 * differently, to show what depends on it.
 */
final class RoundedConstants implements Constants {
    private static final MathContext KEPT = new MathContext(16, RoundingMode.HALF_EVEN);
    private static final MathContext FINER = new MathContext(24, RoundingMode.HALF_EVEN);
    private static final int WORKING_DIGITS = 48;
    private static final int MOST_BITS = (int) (Limits.FRACTION_DIGITS / Math.log10(2));

    private final Map<String, BigFraction> roundings = new LinkedHashMap<>();

    /** Each result and each decision of this run, in order. */
    private final List<BigFraction> trace = new ArrayList<>();

    private final @Nullable RoundedConstants first;
    private final @Nullable RoundedConstants finer;

    RoundedConstants() {
        this(null, null);
    }

    private RoundedConstants(@Nullable RoundedConstants first, @Nullable RoundedConstants finer) {
        this.first = first;
        this.finer = finer;
    }

    /**
     * Repeats the work that used these constants twice: with more digits, and with each constant mirrored in that finer value.
     * Any fault in these runs is one that the first rounding hid.
     */
    <T> List<T> repeated(BiFunction<RoundedConstants, Integer, T> work) {
        RoundedConstants second = new RoundedConstants(this, null);
        try {
            return List.of(work.apply(second, 0), work.apply(new RoundedConstants(this, second), 1));
        } catch (TheoremError error) {
            throw error.restated(
                    "the rounding of irrational constants decides what this means, since another last digit gives: "
                            + error.problem() + ". Write the exact value");
        }
    }

    @Override
    public int lengthening() {
        return first == null ? 1 : 2;
    }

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
        if (sign != Sign.NON_NEGATIVE) {
            requireNoResidue(value.fraction());
        }
    }

    /** A number that would be 0 without rounding changes by about its own size from one run to the next. */
    private void requireNoResidue(BigFraction value) {
        if (first != null
                && first.at(trace.size()).subtract(value).abs().multiply(2).compareTo(value.abs()) >= 0) {
            throw new IllegalArgumentException("another sign or size of a number that must not be 0");
        }
        trace.add(value);
    }

    @Override
    public boolean isKnown(Coefficient value, Sign sign) {
        return sign.holdsOf(value.fraction());
    }

    @Override
    public boolean isAtLeast(Coefficient a, Coefficient b) {
        boolean atLeast = a.fraction().compareTo(b.fraction()) >= 0;
        decided(atLeast ? BigFraction.ONE : BigFraction.ZERO, "the other branch of a min, a max or an absolute value");
        return atLeast;
    }

    @Override
    public Coefficient power(Coefficient base, Coefficient exponent) {
        return traced(() -> power(base.fraction(), exponent.fraction()), Fractions.isWhole(exponent.fraction()));
    }

    @Override
    public Coefficient log(Coefficient x) {
        return traced(() -> log(x.fraction()), false);
    }

    @Override
    public Coefficient exp(Coefficient x) {
        return traced(() -> exp(x.fraction()), false);
    }

    @Override
    public Coefficient floor(Coefficient value) {
        BigFraction floor = Fractions.floor(value.fraction());
        decided(floor, "the floor " + Fractions.brief(floor));
        return Coefficient.of(floor);
    }

    private Coefficient traced(Supplier<BigFraction> result, boolean exact) {
        BigFraction value = exact || first == null || finer == null
                ? result.get()
                : finer.at(trace.size()).multiply(2).subtract(first.at(trace.size()));
        trace.add(value);
        return Coefficient.of(value);
    }

    private void decided(BigFraction outcome, String words) {
        if (first != null && !first.at(trace.size()).equals(outcome)) {
            throw new IllegalArgumentException(words);
        }
        trace.add(outcome);
    }

    private BigFraction at(int position) {
        if (position >= trace.size()) {
            throw new IllegalArgumentException("further steps");
        }
        return trace.get(position);
    }

    private BigFraction power(BigFraction base, BigFraction exponent) {
        requireSmall(exponent);
        if (base.signum() == 0 && exponent.signum() < 0) {
            throw new IllegalArgumentException("this divides by zero");
        }
        if (Fractions.isWhole(exponent)) {
            requireShort((Fractions.bits(base) - 1L) * Math.abs(exponent.getNumeratorAsInt()) / lengthening());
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
        BigFraction fraction = Fractions.of(value.round(first == null ? KEPT : FINER));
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
