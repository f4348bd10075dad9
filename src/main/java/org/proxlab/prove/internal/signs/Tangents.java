package org.proxlab.prove.internal.signs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.util.ArithmeticUtils;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Polynomial;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Signs;
import org.proxlab.prove.internal.algebra.Symbol;

/**
 * Takes powers, exponentials and logarithms out of a polynomial, one product of them at a time, by the checker's rules. Each
 * rule compares two such products.
 */
final class Tangents {
    private static final int MOST_FACTORS = 6;
    private static final int MOST_PRODUCTS = 8;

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
            return search.bounds.all().stream()
                            .filter(fact -> fact.value().symbols().stream()
                                    .anyMatch(symbol -> symbol.definition() instanceof Symbol.Power))
                            .anyMatch(fact -> search.withPartOfBudget(() -> byLogarithmOf(fact)))
                    || byLogarithms();
        }
        List<Coefficient> exponents = Stream.concat(Stream.of(last), polynomial.symbols().stream())
                .flatMap(symbol -> asPower(symbol).stream())
                .map(Symbol.Power::exponent)
                .distinct()
                .toList();
        return search.withPartOfBudget(() -> exponents.stream().anyMatch(this::byPowers))
                || (last.definition() instanceof Symbol.Exp && byExponentials())
                || search.withPartOfBudget(() -> exponents.stream().anyMatch(this::byBoundsOnBases))
                || (!exponents.stream().allMatch(Coefficient::isFraction) && search.attempt(this::byTakingLogarithms));
    }

    /** Raises both sides of a bound to the power: from x ≥ c it gets x^b ≥ c^b. */
    private boolean byBoundsOnBases(Coefficient exponent) {
        select(symbol -> asPower(symbol)
                .filter(power -> power.exponent().equals(exponent))
                .isPresent());
        for (Symbol power : List.copyOf(kin)) {
            Coefficient base = asPower(power).orElseThrow().base();
            for (Symbol x : base.symbols()) {
                List<Coefficient> own = Signs.inPowersOf(x, base);
                for (Bounds.Known fact : own.size() == 2 ? search.bounds.all() : List.<Bounds.Known>of()) {
                    List<Coefficient> theirs = Signs.inPowersOf(x, fact.value());
                    if (theirs.size() == 2
                            && search.attempt(() -> {
                                Coefficient atEnd = base.subtract(
                                        fact.value().multiply(own.get(1)).divide(theirs.get(1)));
                                Predicate<String> cancels = rule ->
                                        Rewritings.dividedBy(search, polynomial, sign, power, search.value(rule), rule);
                                return !atEnd.isZero()
                                        && search.show(theirs.get(1), Sign.NON_ZERO)
                                        && search.recall(fact)
                                        && (rising(atEnd, base, exponent, cancels)
                                                || rising(base, atEnd, exponent, cancels));
                            })) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Compares the logarithms of the positive terms v and the negative terms u, since v / u - 1 ≥ log(v / u). */
    private boolean byTakingLogarithms() {
        Coefficient v = positiveTerms(polynomial);
        Coefficient u = v.subtract(polynomial);
        if (!search.show(u, Sign.POSITIVE) || !search.show(v, Sign.POSITIVE)) {
            return false;
        }
        String quotient = "((" + v + ") / (" + u + "))";
        Coefficient logarithm = search.value("log" + quotient);
        return logarithm.symbols().stream()
                        .noneMatch(symbol -> symbol.definition().arguments().stream()
                                .anyMatch(argument -> argument.symbols().contains(last)))
                && search.show(logarithm, sign)
                && search.because(polynomial, sign, "(" + u + ") * (log_gap" + quotient + " + (" + logarithm + "))");
    }

    /** Takes the logarithm of a fact v ≥ u, and with it a logarithm out of the polynomial. */
    private boolean byLogarithmOf(Bounds.Known fact) {
        Coefficient v = positiveTerms(fact.value());
        Coefficient u = v.subtract(fact.value());
        if (!search.recall(fact) || !search.show(u, Sign.POSITIVE) || !search.show(v, Sign.POSITIVE)) {
            return false;
        }
        String text = "(log_gap((" + u + ") / (" + v + ")) + (" + fact.value() + ") / (" + v + "))";
        Coefficient gap = search.value(text);
        return gap.symbols().descendingSet().stream()
                .filter(symbol -> symbol.definition() instanceof Symbol.Log)
                .limit(1)
                .anyMatch(symbol -> Rewritings.dividedBy(search, polynomial, sign, symbol, gap, text));
    }

    private static Coefficient positiveTerms(Coefficient value) {
        return value.numerator().terms().entrySet().stream()
                .map(term -> value.withNumerator(Polynomial.of(term.getKey(), term.getValue())))
                .filter(term -> term.scale().signum() > 0)
                .reduce(Rational.ZERO, Coefficient::add);
    }

    private static Optional<Symbol.Power> asPower(Symbol symbol) {
        if (symbol.definition() instanceof Symbol.Root root) {
            return Optional.of(new Symbol.Power(root.radicand(), Coefficient.of(new BigFraction(1, root.degree()))));
        }
        return symbol.definition() instanceof Symbol.Power power ? Optional.of(power) : Optional.empty();
    }

    private boolean byPowers(Coefficient exponent) {
        select(symbol -> base(symbol, exponent).isPresent());
        return anyPair((one, other) -> {
            Map<Symbol, Integer> quotient = new TreeMap<>();
            other.forEach(symbol -> quotient.merge(symbol, 1, Integer::sum));
            one.forEach(symbol -> quotient.merge(symbol, -1, Integer::sum));
            quotient.values().removeIf(times -> times == 0);
            return multiples(quotient, exponent).anyMatch(multiple -> {
                Coefficient b = exponent.multiply(multiple);
                List<Coefficient> factors = new ArrayList<>();
                quotient.forEach((symbol, times) -> factors.add(base(symbol, exponent)
                        .orElseThrow()
                        .pow(over(times, multiple, exponent).orElseThrow())));
                // The checker does not split the base of a whole power, so each side may then have one factor only.
                boolean apart = exponent.isWhole() && factors.size() == 2;
                Coefficient u = apart ? factors.get(0).reciprocal() : Rational.ONE;
                Coefficient v = factors.stream().skip(apart ? 1 : 0).reduce(Rational.ONE, Coefficient::multiply);
                boolean inverted =
                        factors.size() == 1 && quotient.values().iterator().next() < 0;
                return inverted ? compare(v.reciprocal(), u, b, one, other) : compare(u, v, b, one, other);
            });
        });
    }

    /** Returns the multiples of the exponent of which a quotient of products is a power. The greatest is the sharpest. */
    private static IntStream multiples(Map<Symbol, Integer> quotient, Coefficient exponent) {
        int most = exponent.isFraction()
                ? exponent.fraction().getDenominatorAsInt() - 1
                : quotient.values().stream().reduce(0, ArithmeticUtils::gcd);
        ToIntFunction<Integer> size = multiple -> quotient.values().stream()
                .mapToInt(times -> Math.abs(over(times, multiple, exponent).orElse(MOST_FACTORS + 1)))
                .sum();
        return IntStream.rangeClosed(1, most)
                .boxed()
                .filter(multiple -> size.applyAsInt(multiple) <= MOST_FACTORS)
                .sorted(Comparator.comparingInt(size))
                .limit(exponent.isFraction() ? 1 : 2)
                .mapToInt(Integer::intValue);
    }

    /** Divides a power by the multiple. The powers of an n-th root count modulo n. */
    private static OptionalInt over(int times, int multiple, Coefficient exponent) {
        int modulus = exponent.isFraction() ? exponent.fraction().getDenominatorAsInt() : Integer.MAX_VALUE;
        return IntStream.rangeClosed(1, MOST_FACTORS)
                .flatMap(size -> IntStream.of(size * Integer.signum(times), -size * Integer.signum(times)))
                .filter(quotient -> (quotient * multiple - times) % modulus == 0)
                .findFirst();
    }

    /** Tries each rule that compares u^b with v^b. */
    private boolean compare(Coefficient u, Coefficient v, Coefficient b, List<Symbol> one, List<Symbol> other) {
        Predicate<String> cancels = rule -> {
            Coefficient shared = product(one, Symbol::value).divide(search.value("(" + u + ")^(" + b + ")"));
            return cancel(shared, rule, one, other);
        };
        String arguments = "(" + u + ", " + v + ", " + b + ")";
        Coefficient concavity = b.multiply(Rational.ONE.subtract(b));
        return rising(u, v, b, cancels)
                || search.attempt(() -> search.show(u, Sign.POSITIVE)
                        && search.show(v, Sign.POSITIVE)
                        && (search.show(concavity, Sign.NON_NEGATIVE)
                                ? cancels.test("concave" + arguments)
                                : search.show(concavity.negate(), Sign.NON_NEGATIVE)
                                        && cancels.test("convex" + arguments)));
    }

    private boolean rising(Coefficient u, Coefficient v, Coefficient b, Predicate<String> cancels) {
        return search.attempt(() ->
                Stream.of(v.subtract(u), u, b).allMatch(value -> search.show(value, Sign.NON_NEGATIVE))
                        && cancels.test("rising(" + u + ", " + v + ", " + b + ")"));
    }

    private boolean byExponentials() {
        select(symbol -> symbol.definition() instanceof Symbol.Exp);
        return anyPair((one, other) -> cancel(
                product(one, Symbol::value), "exp_gap(" + argument(other).subtract(argument(one)) + ")", one, other));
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
                        && cancel(Rational.ONE, "log_gap(" + t + ")", List.of(last), List.of(last))));
    }

    private boolean anyPair(BiPredicate<List<Symbol>, List<Symbol>> comparison) {
        Set<List<Symbol>> products = new LinkedHashSet<>();
        polynomial.numerator().terms().descendingKeySet().forEach(monomial -> products.add(kinOf(monomial)));
        return products.size() <= MOST_PRODUCTS
                && products.stream()
                        .anyMatch(one -> products.stream()
                                .anyMatch(other -> !one.equals(other)
                                        && search.withPartOfBudget(() -> comparison.test(one, other))));
    }

    /** Takes out the multiple of a gap that cancels one of its two products. */
    private boolean cancel(Coefficient shared, String rule, List<Symbol> one, List<Symbol> other) {
        Coefficient gap = search.value(rule).multiply(shared);
        return search.show(shared, Sign.NON_NEGATIVE)
                && Stream.of(other, one)
                        .distinct()
                        .filter(monomial -> !coefficient(gap, monomial).isZero())
                        .anyMatch(monomial -> search.attempt(() -> Rewritings.withMultiple(
                                search,
                                polynomial,
                                sign,
                                coefficient(polynomial, monomial).divide(coefficient(gap, monomial)),
                                gap,
                                (shared.equals(Rational.ONE) ? "" : "(" + shared + ") * ") + rule)));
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
        if (asPower(symbol).isPresent()) {
            return asPower(symbol)
                    .filter(power -> power.exponent().equals(exponent))
                    .map(Symbol.Power::base);
        }
        return !exponent.isFraction()
                        && symbol.definition() instanceof Symbol.Exp exp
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
