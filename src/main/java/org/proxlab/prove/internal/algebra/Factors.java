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
 * Guesses the factors of a polynomial: all that are linear in some symbol, and the root of a square. That is enough to
 * keep formulas short. No verdict rests on it, since each guess is tried by division.
 */
final class Factors {
    private static final int MOST_DIVISORS = 600;
    private static final int LARGEST_TRIED_DIVISOR = 64;
    private static final BigInteger PRIME = BigInteger.valueOf(Integer.MAX_VALUE);

    private Factors() {}

    static List<Polynomial> of(Polynomial polynomial) {
        List<Polynomial> factors = new ArrayList<>();
        Polynomial rest = polynomial.isZero() ? Polynomial.ONE : polynomial.primitive();
        while (!rest.isConstant()) {
            Polynomial factor = oneFactor(rest);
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
        Polynomial shortest = parts.stream()
                .filter(part -> !part.isZero())
                .min(Comparator.comparingInt(part -> part.terms().size()))
                .orElseThrow();
        for (Polynomial factor : of(shortest)) {
            if (p.over(factor).isPresent()) {
                return factor;
            }
        }
        if (parts.size() == 2) {
            return p;
        }
        Optional<Polynomial> root = squareRoot(p);
        return root.isPresent()
                ? oneFactor(root.orElseThrow().primitive())
                : linearFactor(p, x, parts).orElse(p);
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

    /** Takes the root term by term from the leading one, as long division does. */
    private static Optional<Polynomial> squareRoot(Polynomial p) {
        List<Symbol> leading = p.terms().lastKey();
        Polynomial root = Polynomial.of(
                IntStream.range(0, leading.size() / 2)
                        .mapToObj(i -> leading.get(2 * i))
                        .toList(),
                p.terms().lastEntry().getValue().sqrt());
        Polynomial twice = root.times(BigInteger.TWO);
        for (int terms = 0; terms <= p.terms().size(); terms++) {
            Polynomial rest = p.plus(root.times(root).times(BigInteger.ONE.negate()));
            if (rest.isZero()) {
                return Optional.of(root);
            }
            Optional<Polynomial> next = Polynomial.of(
                            rest.terms().lastKey(), rest.terms().lastEntry().getValue())
                    .over(twice);
            if (next.isEmpty() || rest.terms().containsKey(leading)) {
                break;
            }
            root = root.plus(next.orElseThrow());
        }
        return Optional.empty();
    }
}
