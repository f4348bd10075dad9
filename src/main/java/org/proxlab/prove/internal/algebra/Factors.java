package org.proxlab.prove.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Guesses the factors of a polynomial: all that are linear in some symbol, and those that are repeated. That is enough to
 * keep formulas short. No verdict rests on it, since each guess is tried by division.
 */
final class Factors {
    private static final int MOST_DIVISORS = 600;
    private static final int MOST_TERMS_IN_A_REMAINDER = 24;
    private static final int LARGEST_TRIED_DIVISOR = 64;
    private static final BigInteger PRIME = BigInteger.valueOf(Integer.MAX_VALUE);

    private Factors() {}

    static List<Polynomial> of(Polynomial polynomial) {
        List<Polynomial> factors = new ArrayList<>();
        Polynomial rest = polynomial.isZero() ? Polynomial.ONE : polynomial.primitive();
        while (!rest.isConstant()) {
            Polynomial left = rest;
            Polynomial factor = factors.stream()
                    .filter(earlier -> left.over(earlier).isPresent())
                    .findFirst()
                    .orElseGet(() -> oneFactor(left));
            factors.add(factor);
            rest = rest.over(factor).orElseThrow();
        }
        return factors;
    }

    private static Polynomial oneFactor(Polynomial p) {
        Symbol x = p.symbols().first();
        List<Polynomial> parts = p.coefficients(x);
        for (Symbol symbol : p.symbols()) {
            List<Polynomial> coefficients = p.coefficients(symbol);
            if (coefficients.get(0).isZero()) {
                return symbol.value().numerator();
            }
            if (coefficients.size() < parts.size()) {
                x = symbol;
                parts = coefficients;
            }
        }
        Optional<Polynomial> content = factorWithout(p, parts);
        if (content.isPresent() || parts.size() == 2) {
            return content.orElse(p);
        }
        Optional<Polynomial> linear = linearFactor(p, x, parts);
        return linear.isPresent()
                ? linear.orElseThrow()
                : repeatedPart(p, x).map(Factors::oneFactor).orElse(p);
    }

    /** Returns a factor of all the coefficients. */
    private static Optional<Polynomial> factorWithout(Polynomial p, List<Polynomial> parts) {
        Polynomial shortest = parts.stream()
                .filter(part -> !part.isZero())
                .min(Comparator.comparingInt(part -> part.terms().size()))
                .orElseThrow();
        return of(shortest).stream()
                .filter(factor -> p.over(factor).isPresent())
                .findFirst();
    }

    /** A factor a x + b has a dividing the leading coefficient, and b the constant one. */
    private static Optional<Polynomial> linearFactor(Polynomial p, Symbol x, List<Polynomial> parts) {
        long[] image = parts.stream().mapToLong(Factors::residue).toArray();
        List<Divisor> constants = divisors(parts.get(0));
        for (Divisor a : divisors(parts.get(parts.size() - 1))) {
            long inverse = BigInteger.valueOf(a.residue())
                    .modPow(PRIME.subtract(BigInteger.TWO), PRIME)
                    .longValue();
            for (Divisor b : constants) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    if (isRoot(image, Math.floorMod(-sign * b.residue() * inverse, PRIME.longValue()))) {
                        Polynomial factor = a.product()
                                .times(x.value().numerator())
                                .plus(b.product().times(BigInteger.valueOf(sign)))
                                .primitive();
                        if (p.over(factor).isPresent()) {
                            return Optional.of(factor);
                        }
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** A product that is multiplied out only if its value at one point, modulo the prime, looks promising. */
    private record Divisor(List<Polynomial> factors, long residue) {
        Divisor times(Polynomial factor, long itsResidue) {
            return new Divisor(
                    Stream.concat(factors.stream(), Stream.of(factor)).toList(),
                    residue * itsResidue % PRIME.longValue());
        }

        Polynomial product() {
            return factors.stream().reduce(Polynomial.ONE, Polynomial::times);
        }
    }

    /** Returns divisors, each after those that divide it. */
    private static List<Divisor> divisors(Polynomial p) {
        List<Polynomial> factors = new ArrayList<>(of(p));
        Fractions.factors(p.content().abs(), LARGEST_TRIED_DIVISOR)
                .forEach((prime, power) -> factors.addAll(Collections.nCopies(power, Polynomial.ONE.times(prime))));
        Map<Long, Divisor> divisors = new LinkedHashMap<>(Map.of(1L, new Divisor(List.of(), 1)));
        for (Polynomial factor : factors) {
            long residue = residue(factor);
            divisors.values().stream()
                    .limit(Math.max(0, MOST_DIVISORS - divisors.size()))
                    .map(divisor -> divisor.times(factor, residue))
                    .toList()
                    .forEach(divisor -> divisors.putIfAbsent(divisor.residue(), divisor));
        }
        return List.copyOf(divisors.values());
    }

    private static long residue(Polynomial p) {
        long sum = 0;
        for (Map.Entry<List<Symbol>, BigInteger> term : p.terms().entrySet()) {
            long product = term.getValue().mod(PRIME).longValue();
            for (Symbol symbol : term.getKey()) {
                product =
                        product * new SplittableRandom(symbol.index()).nextInt(1, PRIME.intValue()) % PRIME.longValue();
            }
            sum += product;
        }
        return sum % PRIME.longValue();
    }

    private static boolean isRoot(long[] coefficients, long x) {
        long value = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            value = (value * x + coefficients[i]) % Integer.MAX_VALUE;
        }
        return value == 0;
    }

    /** Returns the greatest common divisor with the derivative, by Euclid's algorithm, unless that grows too long. */
    private static Optional<Polynomial> repeatedPart(Polynomial p, Symbol x) {
        List<Polynomial> parts = p.coefficients(x);
        Polynomial a = p;
        Polynomial b = IntStream.range(1, parts.size())
                .mapToObj(i -> parts.get(i).times(Polynomial.of(Collections.nCopies(i - 1, x), BigInteger.valueOf(i))))
                .reduce(Polynomial::plus)
                .orElseThrow();
        while (b.coefficients(x).size() > 1 && b.terms().size() <= MOST_TERMS_IN_A_REMAINDER) {
            List<Polynomial> above = a.coefficients(x);
            List<Polynomial> below = b.coefficients(x);
            Optional<Polynomial> content = factorWithout(b, below);
            if (content.isPresent()) {
                b = b.over(content.orElseThrow()).orElseThrow();
            } else if (a.isZero()) {
                return Optional.of(b.primitive());
            } else if (above.size() < below.size()) {
                Polynomial remainder = a.primitive();
                a = b;
                b = remainder;
            } else {
                Polynomial shift =
                        Polynomial.of(Collections.nCopies(above.size() - below.size(), x), BigInteger.ONE.negate());
                a = a.times(below.get(below.size() - 1))
                        .plus(b.times(above.get(above.size() - 1)).times(shift));
            }
        }
        return Optional.empty();
    }
}
