package org.proxlab.prove.internal.algebra;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import org.hipparchus.Field;
import org.hipparchus.FieldElement;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An exact constant of a theorem. */
public sealed interface Coefficient extends FieldElement<Coefficient> permits Rational, Formula {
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

    /** Returns the fraction by which the quotient of numerator and denominators is multiplied. */
    BigFraction scale();

    default Polynomial numerator() {
        return Polynomial.ONE;
    }

    /** Returns factors whose powers multiply to the numerator. They need not be irreducible. */
    default Map<Polynomial, Integer> numeratorFactors() {
        return Map.of();
    }

    /** Returns the factors of the denominator, with their powers. */
    default Map<Polynomial, Integer> denominators() {
        return Map.of();
    }

    default Polynomial denominator() {
        return denominators().entrySet().stream()
                .map(factor -> factor.getKey().pow(factor.getValue()))
                .reduce(Polynomial.ONE, Polynomial::times);
    }

    /** Returns all factors but the scale. Those of the denominator have negative powers. */
    default Map<Polynomial, Integer> factors() {
        Map<Polynomial, Integer> factors = new LinkedHashMap<>(numeratorFactors());
        denominators().forEach((factor, power) -> factors.merge(factor, -power, Integer::sum));
        return factors;
    }

    /** Returns this with another numerator. */
    default Coefficient withNumerator(Polynomial numerator) {
        return Formula.of(scale(), numerator, denominators());
    }

    default NavigableSet<Symbol> symbols() {
        NavigableSet<Symbol> symbols = numerator().symbols();
        denominators().keySet().forEach(factor -> symbols.addAll(factor.symbols()));
        return symbols;
    }

    /** Returns what this stands for if it is a single symbol. */
    default Symbol.@Nullable Definition definition() {
        NavigableSet<Symbol> symbols = symbols();
        return symbols.size() == 1 && equals(symbols.first().value())
                ? symbols.first().definition()
                : null;
    }

    /** Returns true only if this is a whole number at all values of the symbols. */
    default boolean isWhole() {
        return Fractions.isWhole(scale())
                && denominators().isEmpty()
                && symbols().stream().allMatch(Symbol::whole);
    }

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
