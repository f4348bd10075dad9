package org.proxlab.prove.internal.signs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.ArithmeticUtils;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Polynomial;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Symbol;

/**
 * Takes powers, exponentials and logarithms out of a polynomial, one product of them at a time, by the checker's rules. Each
 * rule compares two such products.
 */
final class Tangents {
    private final SignSearch search;
    private final Coefficient polynomial;
    private final Sign sign;
    private final Symbol last;

    /** The symbols that the rules relate to the last one. */
    private final Set<Symbol> kin = new TreeSet<>();

    Tangents(SignSearch search, Coefficient polynomial, Sign sign, Symbol last) {
        this.search = search;
        this.polynomial = polynomial;
        this.sign = sign;
        this.last = last;
    }

    boolean succeed() {
        if (last.definition() instanceof Symbol.Power own && polynomial.definition() != null) {
            return search.show(own.base(), sign) && search.because(polynomial, sign, last.name());
        }
        if (last.definition() instanceof Symbol.Log) {
            return byLogarithms();
        }
        Stream<Symbol> first = Stream.concat(Stream.of(last), polynomial.symbols().stream());
        List<Coefficient> exponents = first.flatMap(symbol -> symbol.definition() instanceof Symbol.Power power
                        ? Stream.of(power.exponent())
                        : Stream.empty())
                .distinct()
                .toList();
        return exponents.stream().anyMatch(this::byPowers)
                || (last.definition() instanceof Symbol.Exp && byExponentials());
    }

    private boolean byPowers(Coefficient exponent) {
        select(symbol -> base(symbol, exponent).isPresent());
        Function<List<Symbol>, Coefficient> base =
                monomial -> product(monomial, symbol -> base(symbol, exponent).orElseThrow());
        return anyPair((common, first, second) -> {
            Predicate<String> cancels = rule -> cancel(common, rule, first, second);
            // For the squares of powers, say, the rule with twice the exponent is sharper.
            int times = Stream.concat(first.stream(), second.stream())
                    .mapToInt(symbol -> Collections.frequency(first, symbol) + Collections.frequency(second, symbol))
                    .reduce(0, ArithmeticUtils::gcd);
            if (compare(base.apply(first), base.apply(second), exponent, cancels)
                    || (times > 1
                            && compare(
                                    base.apply(root(first, times)),
                                    base.apply(root(second, times)),
                                    exponent.multiply(times),
                                    cancels))) {
                return true;
            }
            // The checker does not split the base of a whole power, so p q is compared with 1 as q with 1 / p.
            List<Symbol> pair = first.isEmpty() ? second : second.isEmpty() ? first : List.of();
            if (pair.size() != 2 || !exponent.isWhole()) {
                return false;
            }
            Coefficient inverse = base.apply(pair.subList(0, 1)).reciprocal();
            Coefficient other = base.apply(pair.subList(1, 2));
            return search.show(pair.get(0).value(), Sign.POSITIVE)
                    && compare(
                            first.isEmpty() ? inverse : other,
                            first.isEmpty() ? other : inverse,
                            exponent,
                            rule -> cancels.test("(" + pair.get(0) + ") * " + rule));
        });
    }

    /** Tries each rule that compares u^b with v^b. */
    private boolean compare(Coefficient u, Coefficient v, Coefficient b, Predicate<String> cancels) {
        String arguments = "(" + u + ", " + v + ", " + b + ")";
        Coefficient concavity = b.multiply(Rational.ONE.subtract(b));
        return search.attempt(() ->
                        Stream.of(v.subtract(u), u, b).allMatch(value -> search.show(value, Sign.NON_NEGATIVE))
                                && cancels.test("rising" + arguments))
                || search.attempt(() -> search.show(u, Sign.POSITIVE)
                        && search.show(v, Sign.POSITIVE)
                        && (search.show(concavity, Sign.NON_NEGATIVE)
                                ? cancels.test("concave" + arguments)
                                : search.show(concavity.negate(), Sign.NON_NEGATIVE)
                                        && cancels.test("convex" + arguments)));
    }

    private static List<Symbol> root(List<Symbol> monomial, int degree) {
        return IntStream.range(0, monomial.size() / degree)
                .mapToObj(i -> monomial.get(i * degree))
                .toList();
    }

    private boolean byExponentials() {
        select(symbol -> symbol.definition() instanceof Symbol.Exp);
        return anyPair((common, first, second) -> {
            Coefficient rise = argument(second).subtract(argument(first));
            String gap = "(" + product(first, Symbol::value) + ") * exp_gap(" + rise + ")";
            return cancel(common, gap, first, second);
        });
    }

    private boolean byLogarithms() {
        select(symbol -> symbol.definition() instanceof Symbol.Log);
        Coefficient own = last.definition().arguments().get(0);
        Coefficient slope = coefficient(polynomial, List.of(last));
        List<Coefficient> arguments = new ArrayList<>(List.of(own));
        Coefficient all = Rational.ONE;
        for (Symbol symbol : slope.isZero() ? Set.<Symbol>of() : kin) {
            Coefficient argument = symbol.definition().arguments().get(0);
            Coefficient times = coefficient(polynomial, List.of(symbol)).divide(slope);
            all = times.isFraction() && times.isWhole() ? all.multiply(argument.pow((int) times.getReal())) : all;
            arguments.add(own.divide(argument));
        }
        arguments.add(0, all);
        return arguments.stream()
                .filter(t -> !t.equals(Rational.ONE))
                .flatMap(t -> Stream.of(t, t.reciprocal()))
                .distinct()
                .anyMatch(t -> search.attempt(() -> search.show(t, Sign.POSITIVE)
                        && cancel(List.of(), "log_gap(" + t + ")", List.of(last), List.of(last))));
    }

    private interface Comparison {
        boolean succeeds(List<Symbol> common, List<Symbol> first, List<Symbol> second);
    }

    /** Tries each two products, with their common factors set apart. */
    private boolean anyPair(Comparison comparison) {
        Set<List<Symbol>> products = new LinkedHashSet<>();
        polynomial.numerator().terms().descendingKeySet().forEach(monomial -> products.add(kinOf(monomial)));
        for (List<Symbol> one : products) {
            for (List<Symbol> other : products) {
                List<Symbol> common = new ArrayList<>();
                List<Symbol> second = new ArrayList<>(other);
                List<Symbol> first = new ArrayList<>();
                one.forEach(symbol -> (second.remove(symbol) ? common : first).add(symbol));
                if (!one.equals(other) && search.attempt(() -> comparison.succeeds(common, first, second))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Takes out the multiple of the gap that cancels one of its two products. */
    private boolean cancel(List<Symbol> common, String rule, List<Symbol> first, List<Symbol> second) {
        Coefficient shared = product(common, Symbol::value);
        Coefficient gap = search.value(rule).multiply(shared);
        return search.show(shared, Sign.NON_NEGATIVE)
                && Stream.of(second, first)
                        .distinct()
                        .map(part -> Stream.concat(common.stream(), part.stream())
                                .sorted(Comparator.reverseOrder())
                                .toList())
                        .filter(monomial -> !coefficient(gap, monomial).isZero())
                        .anyMatch(monomial -> search.attempt(() -> Rewritings.withMultiple(
                                search,
                                polynomial,
                                sign,
                                coefficient(polynomial, monomial).divide(coefficient(gap, monomial)),
                                gap,
                                (common.isEmpty() ? "" : "(" + shared + ") * ") + rule)));
    }

    private void select(Predicate<Symbol> related) {
        kin.clear();
        polynomial.symbols().stream().filter(related).forEach(kin::add);
    }

    private List<Symbol> kinOf(List<Symbol> monomial) {
        return monomial.stream().filter(kin::contains).toList();
    }

    private Coefficient coefficient(Coefficient value, List<Symbol> product) {
        return value.withNumerator(value.numerator().terms().entrySet().stream()
                .filter(term -> kinOf(term.getKey()).equals(product))
                .map(term -> Polynomial.of(
                        term.getKey().stream()
                                .filter(symbol -> !kin.contains(symbol))
                                .toList(),
                        term.getValue()))
                .reduce(Polynomial.ONE.times(BigInteger.ZERO), Polynomial::plus));
    }

    /** Returns the base of which the symbol is the power with this exponent. So exp(a k) is exp(a)^k. */
    private Optional<Coefficient> base(Symbol symbol, Coefficient exponent) {
        if (symbol.definition() instanceof Symbol.Power power
                && power.exponent().equals(exponent)) {
            return Optional.of(power.base());
        }
        return symbol.definition() instanceof Symbol.Exp exp
                        && exp.argument()
                                .divide(exponent)
                                .denominators()
                                .equals(exp.argument().denominators())
                ? Optional.of(search.value("exp(" + exp.argument().divide(exponent) + ")"))
                : Optional.empty();
    }

    private static Coefficient argument(List<Symbol> exponentials) {
        return exponentials.stream()
                .map(symbol -> symbol.definition().arguments().get(0))
                .reduce(Rational.ZERO, Coefficient::add);
    }

    private static Coefficient product(List<Symbol> monomial, Function<Symbol, Coefficient> factor) {
        return monomial.stream().map(factor).reduce(Rational.ONE, Coefficient::multiply);
    }
}
