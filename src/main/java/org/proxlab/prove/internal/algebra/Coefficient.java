package org.proxlab.prove.internal.algebra;

import org.hipparchus.Field;
import org.hipparchus.FieldElement;
import org.hipparchus.fraction.BigFraction;

/** An exact constant of a theorem. */
public sealed interface Coefficient extends FieldElement<Coefficient> permits Rational {
    static Coefficient of(BigFraction value) {
        return new Rational(value);
    }

    static Coefficient of(int value) {
        return new Rational(new BigFraction(value));
    }

    /** Returns whether this is one fraction, whatever the parameters are. */
    default boolean isFraction() {
        return this instanceof Rational;
    }

    /** Returns the value at fixed parameters. */
    BigFraction fraction();

    /** Returns the length of the longest whole number in it. */
    int bits();

    Coefficient pow(int exponent);

    default Coefficient square() {
        return multiply(this);
    }

    default Coefficient half() {
        return multiply(Rational.HALF);
    }

    @Override
    default Coefficient subtract(Coefficient other) {
        return add(other.negate());
    }

    @Override
    default Coefficient multiply(int factor) {
        return multiply(of(factor));
    }

    @Override
    default Coefficient divide(Coefficient other) {
        return multiply(other.reciprocal());
    }

    @Override
    default Field<Coefficient> getField() {
        return new Field<>() {
            @Override
            public Coefficient getZero() {
                return Rational.ZERO;
            }

            @Override
            public Coefficient getOne() {
                return Rational.ONE;
            }

            @Override
            public Class<Coefficient> getRuntimeClass() {
                return Coefficient.class;
            }
        };
    }
}
