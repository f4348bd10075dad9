package org.proxlab.prove.internal.algebra;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * Exact powers, logarithms and floors. Each is split by the rules for products into new symbols, so that k^(1 - alpha)
 * and k^alpha, or q^(k + 1) and q^k, are related by algebra alone.
 *
 * @param need is told each sign on which a rule rests, and returns only if that sign holds
 */
public record Powers(Symbols symbols, BiConsumer<Coefficient, Sign> need) {
    private static final int LARGEST_EXPONENT = 1_000;
    private static final int LARGEST_PRIME = 1_000;
    private static final int[] RELATED_POWERS = {1, -1, 2, -2, 3, -3, 4, -4};

    public Coefficient power(Coefficient base, Coefficient exponent) {
        if (exponent.isFraction()) {
            return power(base, exponent.fraction());
        }
        if (base.isZero()) {
            need.accept(exponent, Sign.POSITIVE);
            return base;
        }
        Map<Coefficient, BigFraction> terms = terms(exponent);
        if (!exponent.isWhole()) {
            need.accept(base, Sign.POSITIVE);
        } else if (!terms.entrySet().stream()
                .allMatch(term -> term.getValue().signum() > 0 && isKnown(term.getKey(), Sign.NON_NEGATIVE))) {
            need.accept(base, Sign.NON_ZERO);
        }
        return product(terms, (unit, multiple) -> {
            if (unit.isFraction() || base.equals(Rational.ONE)) {
                return power(base, multiple);
            }
            return unit.isWhole() && base.symbols().stream().noneMatch(Powers::isExp)
                    ? wholePower(base, unit, multiple)
                    : realPower(base, unit, multiple);
        });
    }

    public Coefficient exp(Coefficient x) {
        return product(
                terms(x),
                (unit, multiple) -> unit.definition() instanceof Symbol.Log log
                        ? power(log.argument(), multiple)
                        : power(positive("exp(" + unit + ")", new Symbol.Exp(unit)), multiple));
    }

    public Coefficient log(Coefficient x) {
        need.accept(x, Sign.POSITIVE);
        Coefficient sum = Rational.ZERO;
        for (Map.Entry<Coefficient, Integer> factor : factors(x).entrySet()) {
            sum = sum.add(logOfFactor(factor.getKey()).multiply(factor.getValue()));
        }
        return sum;
    }

    public Coefficient floor(Coefficient x) {
        if (x.isFraction() || x.isWhole()) {
            return x.isFraction() ? Coefficient.of(Fractions.floor(x.fraction())) : x;
        }
        Coefficient floor = symbols.defined("floor(" + x + ")", new Symbol.Floor(x));
        symbols.signs().suppose(x.subtract(floor), Sign.NON_NEGATIVE);
        symbols.signs().suppose(floor.add(Rational.ONE).subtract(x), Sign.POSITIVE);
        if (isKnown(x, Sign.NON_NEGATIVE)) {
            symbols.signs().suppose(floor, Sign.NON_NEGATIVE);
        }
        return floor;
    }

    private Coefficient power(Coefficient base, BigFraction exponent) {
        if (Math.max(Math.abs(exponent.doubleValue()), exponent.getDenominator().doubleValue()) > LARGEST_EXPONENT) {
            throw new IllegalArgumentException(
                    "an exponent and its denominator may be at most " + LARGEST_EXPONENT + " in size");
        }
        if ((base.bits() - 1) * Math.abs(exponent.doubleValue()) > Polynomial.MOST_BITS) {
            throw new Polynomial.TooLarge();
        }
        if (exponent.signum() < 0) {
            need.accept(base, Sign.NON_ZERO);
        }
        if (Fractions.isWhole(exponent) || base.isZero()) {
            return base.pow(exponent.getNumeratorAsInt());
        }
        need.accept(base, Sign.NON_NEGATIVE);
        return product(factors(base), (factor, times) -> root(factor, exponent.multiply(times)));
    }

    private Coefficient root(Coefficient factor, BigFraction exponent) {
        int degree = exponent.getDenominatorAsInt();
        if (degree == 1) {
            return factor.pow(exponent.getNumeratorAsInt());
        }
        symbols.signs().conclude(factor, Sign.NON_NEGATIVE);
        Coefficient root = symbols.defined(Symbols.rootName(factor, degree), new Symbol.Root(factor, degree));
        symbols.signs().suppose(root, isKnown(factor, Sign.NON_ZERO) ? Sign.POSITIVE : Sign.NON_NEGATIVE);
        return root.pow(exponent.getNumeratorAsInt());
    }

    /** The base may be zero or negative here, so it stays in one piece. It may be a power of an earlier base. */
    private Coefficient wholePower(Coefficient base, Coefficient unit, BigFraction multiple) {
        for (Symbol symbol : symbols.all()) {
            if (symbol.definition() instanceof Symbol.Power earlier
                    && earlier.exponent().equals(unit)
                    && Fractions.isWhole(multiple)) {
                Coefficient target = power(base, multiple);
                for (int times : RELATED_POWERS) {
                    Coefficient candidate = earlier.base().pow(Math.abs(times));
                    if (times > 0
                            ? candidate.equals(target)
                            : candidate.multiply(target).equals(Rational.ONE)) {
                        if (times < 0) {
                            symbols.signs().conclude(earlier.base(), Sign.NON_ZERO);
                        }
                        return symbol(earlier.base(), unit).pow(times);
                    }
                }
            }
        }
        return power(symbol(base, unit), multiple);
    }

    private Coefficient realPower(Coefficient base, Coefficient unit, BigFraction multiple) {
        need.accept(base, Sign.POSITIVE);
        return product(factors(base), (factor, times) -> {
            Coefficient exponent = unit.multiply(Coefficient.of(multiple.multiply(times)));
            symbols.signs().conclude(factor, Sign.POSITIVE);
            Symbol.Definition definition = factor.definition();
            if (definition instanceof Symbol.Exp exp) {
                return exp(exp.argument().multiply(exponent));
            }
            if (definition instanceof Symbol.Power inner && isKnown(inner.base(), Sign.POSITIVE)) {
                return power(inner.base(), inner.exponent().multiply(exponent));
            }
            if (definition instanceof Symbol.Root root) {
                return power(root.radicand(), exponent.divide(Coefficient.of(root.degree())));
            }
            return power(symbol(factor, unit), multiple.multiply(times));
        });
    }

    private Coefficient logOfFactor(Coefficient factor) {
        symbols.signs().conclude(factor, Sign.POSITIVE);
        Symbol.Definition definition = factor.definition();
        if (definition instanceof Symbol.Exp exp) {
            return exp.argument();
        }
        if (definition instanceof Symbol.Power power && isKnown(power.base(), Sign.POSITIVE)) {
            return power.exponent().multiply(log(power.base()));
        }
        if (definition instanceof Symbol.Root root) {
            return log(root.radicand()).divide(Coefficient.of(root.degree()));
        }
        return symbols.defined("log(" + factor + ")", new Symbol.Log(factor));
    }

    /** Returns the symbol for a power, which has the signs that its base is known to have. */
    private Coefficient symbol(Coefficient base, Coefficient unit) {
        Coefficient power = symbols.defined(
                FormulaText.operand(base) + "^" + FormulaText.operand(unit), new Symbol.Power(base, unit));
        for (Sign sign : List.of(Sign.POSITIVE, Sign.NON_NEGATIVE, Sign.NON_ZERO)) {
            if (isKnown(base, sign)) {
                symbols.signs().suppose(power, sign);
            }
        }
        return power;
    }

    private Coefficient positive(String name, Symbol.Definition definition) {
        Coefficient value = symbols.defined(name, definition);
        symbols.signs().suppose(value, Sign.POSITIVE);
        return value;
    }

    /** Splits a formula that is not negative, and not 0 throughout, into powers of factors that are not negative. */
    private Map<Coefficient, Integer> factors(Coefficient value) {
        Map<Coefficient, Integer> factors = new LinkedHashMap<>();
        Fractions.factors(value.scale().getNumerator().abs(), LARGEST_PRIME)
                .forEach((prime, times) -> factors.put(Coefficient.of(new BigFraction(prime)), times));
        Fractions.factors(value.scale().getDenominator(), LARGEST_PRIME)
                .forEach((prime, times) -> factors.put(Coefficient.of(new BigFraction(prime)), -times));
        Coefficient unit = value.divide(product(factors, Coefficient::pow));
        Map<Coefficient, Integer> known = factorsWith(Sign.NON_NEGATIVE, value);
        // Beside a factor that may be zero, the sign of the product says nothing of the rest.
        if (!unit.equals(product(known, Coefficient::pow))) {
            known = factorsWith(Sign.POSITIVE, value);
            known.merge(unit.divide(product(known, Coefficient::pow)), 1, Integer::sum);
        }
        known.forEach((factor, times) -> factors.merge(factor, times, Integer::sum));
        factors.remove(Rational.ONE);
        return factors;
    }

    private Map<Coefficient, Integer> factorsWith(Sign sign, Coefficient value) {
        Map<Coefficient, Integer> known = new LinkedHashMap<>();
        value.factors()
                .forEach((factor, times) -> Stream.of(
                                factor.value(), factor.value().negate())
                        .filter(oriented -> isKnown(oriented, sign))
                        .limit(1)
                        .forEach(oriented -> known.put(oriented, times)));
        return known;
    }

    /** Splits a formula into multiples of its monomials, each over the whole denominator. */
    private static Map<Coefficient, BigFraction> terms(Coefficient value) {
        Map<Coefficient, BigFraction> terms = new LinkedHashMap<>();
        // alpha / (1 - alpha) is -1 + 1 / (1 - alpha).
        Polynomial below = value.denominator();
        BigFraction constant = value.scale()
                .multiply(value.numerator().terms().getOrDefault(below.terms().lastKey(), BigInteger.ZERO))
                .divide(below.terms().lastEntry().getValue());
        Coefficient rest = value.subtract(Coefficient.of(constant));
        if (constant.signum() != 0) {
            terms.put(Rational.ONE, constant);
        }
        if (!rest.isZero()) {
            rest.numerator().terms().forEach((monomial, coefficient) -> {
                Coefficient term = rest.withNumerator(Polynomial.of(monomial, coefficient));
                terms.merge(term.divide(Coefficient.of(term.scale())), term.scale(), BigFraction::add);
            });
        }
        return terms;
    }

    private static <V> Coefficient product(Map<Coefficient, V> parts, BiFunction<Coefficient, V, Coefficient> factor) {
        Coefficient product = Rational.ONE;
        for (Map.Entry<Coefficient, V> part : parts.entrySet()) {
            product = product.multiply(factor.apply(part.getKey(), part.getValue()));
        }
        return product;
    }

    private static boolean isExp(Symbol symbol) {
        return symbol.definition() instanceof Symbol.Exp;
    }

    private boolean isKnown(Coefficient value, Sign sign) {
        return symbols.signs().isKnown(value, sign);
    }
}
