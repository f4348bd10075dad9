package org.proxlab.prove.internal.algebra;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A coefficient that depends on symbols: the scale times a primitive polynomial, over powers of such polynomials.
 *
 * <p>The arithmetic is right at all values of the symbols at which nothing was divided by zero. Formulas that are
 * {@code equal} have equal values. The converse can fail, so test a difference for zero.
 */
record Formula(BigFraction scale, Polynomial numerator, Map<Polynomial, Integer> denominators) implements Coefficient {
    /** Returns the quotient, with common factors cancelled and high powers of roots replaced. */
    static Coefficient of(BigFraction scale, Polynomial numerator, Map<Polynomial, Integer> denominators) {
        if (scale.signum() == 0 || numerator.isZero()) {
            return Rational.ZERO;
        }
        if (denominators.values().stream().anyMatch(power -> power > Polynomial.HIGHEST_DEGREE)) {
            throw new Polynomial.TooLarge();
        }
        Map<Polynomial, Integer> below = new LinkedHashMap<>(denominators);
        Polynomial above = cancel(numerator.primitive(), below);
        BigFraction factor = scale.multiply(numerator.content());
        if (above.isConstant() && below.isEmpty()) {
            return new Rational(factor);
        }
        return new Formula(factor, above, below).withRootsReduced();
    }

    /** Divides by each denominator as often as that is exact, and takes those out of the map. */
    private static Polynomial cancel(Polynomial numerator, Map<Polynomial, Integer> denominators) {
        Polynomial rest = numerator;
        for (Map.Entry<Polynomial, Integer> factor : denominators.entrySet()) {
            while (factor.getValue() > 0) {
                Optional<Polynomial> quotient = rest.over(factor.getKey());
                if (quotient.isEmpty()) {
                    break;
                }
                rest = quotient.orElseThrow();
                factor.setValue(factor.getValue() - 1);
            }
        }
        denominators.values().removeIf(power -> power == 0);
        return rest;
    }

    private Coefficient withRootsReduced() {
        for (Symbol symbol : numerator.symbols().descendingSet()) {
            if (symbol.definition() instanceof Symbol.Root root
                    && numerator.coefficients(symbol).size() > root.degree()) {
                List<Polynomial> parts = numerator.coefficients(symbol);
                Coefficient sum = Rational.ZERO;
                for (int i = 0; i < parts.size(); i++) {
                    Polynomial kept = Polynomial.of(Collections.nCopies(i % root.degree(), symbol), BigInteger.ONE);
                    sum = sum.add(of(scale, parts.get(i).times(kept), denominators)
                            .multiply(root.radicand().pow(i / root.degree())));
                }
                return sum;
            }
        }
        return this;
    }

    @Override
    public Coefficient add(Coefficient other) {
        if (other.isZero()) {
            return this;
        }
        Map<Polynomial, Integer> common = new LinkedHashMap<>(denominators);
        other.denominators().forEach((factor, power) -> common.merge(factor, power, Math::max));
        BigInteger below = scale.getDenominator().multiply(other.scale().getDenominator());
        return of(
                new BigFraction(BigInteger.ONE, below),
                numeratorOver(this, below, common).plus(numeratorOver(other, below, common)),
                common);
    }

    private static Polynomial numeratorOver(Coefficient value, BigInteger below, Map<Polynomial, Integer> common) {
        Polynomial product =
                value.numerator().times(value.scale().multiply(below).getNumerator());
        for (Map.Entry<Polynomial, Integer> factor : common.entrySet()) {
            int missing = factor.getValue() - value.denominators().getOrDefault(factor.getKey(), 0);
            product = product.times(factor.getKey().pow(missing));
        }
        return product;
    }

    @Override
    public Coefficient multiply(Coefficient other) {
        if (other.isFraction()) {
            return other.isZero() ? other : new Formula(scale.multiply(other.scale()), numerator, denominators);
        }
        Map<Polynomial, Integer> own = new LinkedHashMap<>(denominators);
        Map<Polynomial, Integer> theirs = new LinkedHashMap<>(other.denominators());
        Polynomial product = cancel(numerator, theirs).times(cancel(other.numerator(), own));
        theirs.forEach((factor, power) -> own.merge(factor, power, Integer::sum));
        return of(scale.multiply(other.scale()), product, own);
    }

    @Override
    public Coefficient negate() {
        return new Formula(scale.negate(), numerator, denominators);
    }

    @Override
    public Coefficient reciprocal() {
        Map<Polynomial, Integer> below = new LinkedHashMap<>();
        Coefficient roots = Rational.ONE;
        for (Map.Entry<Polynomial, Integer> factor : numeratorFactors().entrySet()) {
            Coefficient value = factor.getKey().value();
            if (value.definition() instanceof Symbol.Root root) {
                // 1 / sqrt(u) is kept as sqrt(u) / u, so that it has one form.
                roots = roots.multiply(
                        value.pow(root.degree() - 1).divide(root.radicand()).pow(factor.getValue()));
            } else if (value.multiply(conjugate(value)) instanceof Rational norm && !norm.isZero()) {
                roots = roots.multiply(conjugate(value).divide(norm).pow(factor.getValue()));
            } else {
                below.put(factor.getKey(), factor.getValue());
            }
        }
        return of(scale.reciprocal(), denominator(), below).multiply(roots);
    }

    /** Returns a - b sqrt(c) for a + b sqrt(c) with fractions a, b and c, and 0 for anything else. */
    private static Coefficient conjugate(Coefficient value) {
        Symbol r = value.symbols().first();
        return value.symbols().size() == 1
                        && r.definition() instanceof Symbol.Root root
                        && root.radicand().isFraction()
                ? value.numerator().coefficients(r).get(0).value().multiply(2).subtract(value)
                : Rational.ZERO;
    }

    /** Only exact division decides what is a factor, so a wrong guess by {@link Factors} does no harm. */
    @Override
    public Map<Polynomial, Integer> numeratorFactors() {
        Map<Polynomial, Integer> factors = new LinkedHashMap<>();
        Polynomial rest = numerator;
        for (Polynomial guess : Factors.of(numerator)) {
            Polynomial factor = guess.primitive();
            Optional<Polynomial> quotient = rest.over(factor);
            if (!factor.isConstant() && quotient.isPresent()) {
                rest = quotient.orElseThrow();
                factors.merge(factor, 1, Integer::sum);
            }
        }
        if (!rest.isConstant()) {
            factors.merge(rest, 1, Integer::sum);
        }
        return factors;
    }

    @Override
    public Coefficient pow(int exponent) {
        Coefficient factor = exponent < 0 ? reciprocal() : this;
        Coefficient power = Rational.ONE;
        for (int i = 0; i < Math.abs(exponent); i++) {
            power = power.multiply(factor);
        }
        return power;
    }

    @Override
    public boolean isZero() {
        return false;
    }

    @Override
    public int bits() {
        return numerator.terms().values().stream()
                .mapToInt(BigInteger::bitLength)
                .reduce(Fractions.bits(scale), Math::max);
    }

    @Override
    public BigFraction fraction() {
        throw new IllegalArgumentException("a fixed number is needed here, and " + this + " is not one");
    }

    @Override
    public double getReal() {
        return fraction().doubleValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula that
                && scale.equals(that.scale)
                && numerator.equals(that.numerator)
                && denominators.equals(that.denominators);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * scale.hashCode() + numerator.hashCode()) + denominators.hashCode();
    }

    @Override
    public String toString() {
        return FormulaText.of(this);
    }
}
