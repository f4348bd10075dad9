package org.proxlab.prove.internal.algebra;

import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.internal.DoubleDouble;

/** A coefficient that is a plain fraction. */
public record Rational(BigFraction fraction) implements Coefficient {
    public static final Coefficient ZERO = new Rational(BigFraction.ZERO);
    public static final Coefficient HALF = new Rational(BigFraction.ONE_HALF);
    public static final Coefficient ONE = new Rational(BigFraction.ONE);
    public static final Coefficient TWO = new Rational(BigFraction.TWO);

    @Override
    public Coefficient add(Coefficient other) {
        return other instanceof Rational that ? new Rational(fraction.add(that.fraction)) : other.add(this);
    }

    @Override
    public Coefficient multiply(Coefficient other) {
        return other instanceof Rational that ? new Rational(fraction.multiply(that.fraction)) : other.multiply(this);
    }

    @Override
    public Coefficient negate() {
        return new Rational(fraction.negate());
    }

    @Override
    public Coefficient reciprocal() {
        return new Rational(fraction.reciprocal());
    }

    @Override
    public Coefficient pow(int exponent) {
        return new Rational(fraction.pow(exponent));
    }

    @Override
    public BigFraction scale() {
        return fraction;
    }

    @Override
    public boolean isZero() {
        return fraction.signum() == 0;
    }

    @Override
    public int bits() {
        return Fractions.bits(fraction);
    }

    @Override
    public double getReal() {
        return DoubleDouble.of(fraction).high();
    }

    // A record's own equals and hashCode are linked on first use, which slows a cold start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that && fraction.equals(that.fraction);
    }

    @Override
    public int hashCode() {
        return fraction.hashCode();
    }

    @Override
    public String toString() {
        return Fractions.text(fraction);
    }
}
