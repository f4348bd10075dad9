package org.proxlab.prove.internal.signs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.util.CombinatoricsUtils;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.FormulaText;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Signs;
import org.proxlab.prove.internal.algebra.Symbol;
import org.proxlab.prove.internal.signs.Bounds.Bound;

/** The ways of writing a polynomial as a sum of products of simpler things, tried in turn until one shows its sign. */
final class Rewritings {
    private static final int SYMBOLS_TRIED = 2;
    private static final int[] RAISED_DEGREES = {0, 3};

    private final SignSearch search;
    private final Coefficient polynomial;
    private final Sign sign;

    Rewritings(SignSearch search, Coefficient polynomial, Sign sign) {
        this.search = search;
        this.polynomial = polynomial;
        this.sign = sign;
    }

    boolean succeed() {
        List<BooleanSupplier> ways = new ArrayList<>();
        List<BooleanSupplier> splits = new ArrayList<>();
        // Only the facts that mention it can take out a constant that a loop carries.
        polynomial.symbols().stream()
                .filter(x -> Region.isDrawn(x)
                        && search.bounds.of(x, false).isEmpty()
                        && search.bounds.of(x, true).isEmpty())
                .forEach(x -> search.bounds.all().forEach(fact -> ways.add(() -> divided(fact, x))));
        for (Symbol x : outermost()) {
            List<Coefficient> parts = Signs.inPowersOf(x, polynomial);
            List<Bound> lows = search.bounds.of(x, false);
            List<Bound> highs = search.bounds.of(x, true);
            Stream.concat(lows.stream(), highs.stream()).forEach(bound -> ways.add(() -> taylor(parts, bound)));
            for (int raised : RAISED_DEGREES) {
                for (Bound low : parts.size() > 2 || raised == 0 ? lows : List.<Bound>of()) {
                    highs.forEach(high -> ways.add(() -> bernstein(parts, low, high, raised)));
                }
            }
            ways.add(() -> completedSquare(x, parts));
            if (x.definition() instanceof Symbol.Root root) {
                ways.add(() -> search.withPartOfBudget(() -> conjugate(x, root, parts)));
            }
            if (!Region.isDrawn(x)) {
                ways.add(() -> new Tangents(search, polynomial, sign, x).succeed());
            }
            Stream.of(rivals(lows), rivals(highs), dividers(x, parts, lows, highs))
                    .flatMap(List::stream)
                    .forEach(divider -> splits.add(() -> search.bySplit(polynomial, sign, divider)));
        }
        search.bounds
                .others()
                .forEach(fact -> fact.value().symbols().descendingSet().forEach(x -> ways.add(() -> divided(fact, x))));
        return Stream.concat(ways.stream(), splits.stream()).anyMatch(search::attempt);
    }

    /** Returns the symbols on which no other depends, parameters before powers. Those are best taken out first. */
    private List<Symbol> outermost() {
        Set<Symbol> inner = new HashSet<>();
        polynomial.symbols().forEach(symbol -> addInner(symbol, inner));
        List<Symbol> outer = polynomial.symbols().descendingSet().stream()
                .filter(symbol -> !inner.contains(symbol))
                .toList();
        return Stream.concat(
                        outer.stream().filter(Region::isDrawn).limit(SYMBOLS_TRIED),
                        outer.stream().filter(symbol -> !Region.isDrawn(symbol)).limit(1))
                .toList();
    }

    private void addInner(Symbol symbol, Set<Symbol> inner) {
        Stream.of(false, true)
                .flatMap(upper -> search.bounds.of(symbol, upper).stream().map(Bound::end))
                .flatMap(end -> end.symbols().stream())
                .forEach(used -> add(used, inner));
        symbol.definition().arguments().forEach(argument -> argument.symbols().forEach(used -> add(used, inner)));
    }

    private void add(Symbol used, Set<Symbol> inner) {
        if (inner.add(used)) {
            addInner(used, inner);
        }
    }

    /** In powers of the distance from one end. */
    private boolean taylor(List<Coefficient> parts, Bound bound) {
        List<Coefficient> coefficients =
                Signs.shifted(parts, bound.end(), bound.upper() ? Rational.ONE.negate() : Rational.ONE);
        return search.recall(bound.fact())
                && showAll(coefficients)
                && (sign == Sign.NON_NEGATIVE || anyPositive(coefficients, i -> i == 0 || bound.strict()))
                && search.because(polynomial, sign, sum(coefficients, i -> times(distance(bound), i)));
    }

    /** In products of the distances u and v from both ends, which add up to the width. */
    private boolean bernstein(List<Coefficient> parts, Bound low, Bound high, int raised) {
        Coefficient width = high.end().subtract(low.end());
        int degree = parts.size() - 1 + raised;
        List<Coefficient> shares = Signs.shifted(parts, low.end(), width);
        List<Coefficient> coefficients = new ArrayList<>(Collections.nCopies(degree + 1, Rational.ZERO));
        for (int i = 0; i < shares.size(); i++) {
            for (int j = i; j <= degree; j++) {
                Coefficient binomial =
                        Coefficient.of(new BigFraction(CombinatoricsUtils.binomialCoefficient(degree - i, j - i)));
                coefficients.set(j, coefficients.get(j).add(shares.get(i).multiply(binomial)));
            }
        }
        if (!search.recall(low.fact())
                || !search.recall(high.fact())
                || !showAll(coefficients)
                || !search.recall(Bounds.width(low, high))
                || !search.show(width, Sign.POSITIVE)) {
            return false;
        }
        if (sign == Sign.POSITIVE
                && !anyPositive(coefficients, i -> (i == 0 || isOpen(low)) && (i == degree || isOpen(high)))) {
            // Each half keeps away from one end, so one of its terms is positive throughout.
            return search.bySplit(polynomial, sign, middle(low, high));
        }
        String terms = sum(coefficients, i -> times(distance(low), i) + times(distance(high), degree - i));
        return search.because(polynomial, sign, "(" + terms + ") / (" + width + ")^" + degree);
    }

    /** Takes a square out of the three highest powers, or of three in a row whose middle one is negative. */
    private boolean completedSquare(Symbol x, List<Coefficient> parts) {
        for (int top = parts.size() - 1; top >= 2; top--) {
            Coefficient a = parts.get(top);
            Coefficient b = parts.get(top - 1);
            int lowest = top - 2;
            boolean found = !a.isZero()
                    && search.attempt(() -> {
                        Coefficient base = b.isZero()
                                ? x.value()
                                : x.value().add(b.divide(a).half());
                        Coefficient rest = polynomial.subtract(
                                a.multiply(base.square()).multiply(x.value().pow(lowest)));
                        return search.isPlausible(rest, sign)
                                && search.show(a, base.denominators().isEmpty() ? Sign.NON_NEGATIVE : Sign.POSITIVE)
                                && (lowest % 2 == 0 || search.show(x.value(), Sign.NON_NEGATIVE))
                                && search.show(rest, sign)
                                && search.because(
                                        polynomial,
                                        sign,
                                        "(" + a + ")" + times("(" + base + ")", 2) + times("(" + x + ")", lowest)
                                                + " + (" + rest + ")");
                    });
            if (found) {
                return true;
            }
        }
        return false;
    }

    /** Compares the powers of the two terms of a + b root, of which one is positive and the other negative. */
    private boolean conjugate(Symbol x, Symbol.Root root, List<Coefficient> parts) {
        if (root.degree() > 2
                && polynomial.symbols().stream()
                                .filter(symbol -> !Region.isDrawn(symbol))
                                .count()
                        > 1) {
            return false;
        }
        if (parts.size()
                > 2) { // A power of the root may turn a + b r^2 into a r + b r^3, in which r^3 is the radicand.
            Coefficient power = x.value().pow(root.degree() - (parts.size() - 1));
            Coefficient product = polynomial.multiply(power);
            return Signs.inPowersOf(x, product).size() == 2
                    && search.show(power, Sign.POSITIVE)
                    && search.show(product, sign)
                    && search.because(polynomial, sign, "(" + product + ") / (" + power + ")");
        }
        if (parts.get(0).isZero()) {
            return search.show(root.radicand(), sign) && search.because(polynomial, sign, polynomial.toString());
        }
        boolean rootLeads = search.isPlausible(parts.get(1), Sign.NON_NEGATIVE);
        Coefficient multiple = parts.get(1).multiply(x.value());
        Coefficient larger = rootLeads ? multiple : parts.get(0);
        Coefficient smaller = (rootLeads ? parts.get(0) : multiple).negate();
        int n = root.degree();
        Coefficient difference = larger.pow(n).subtract(smaller.pow(n));
        if (!search.show(smaller, Sign.NON_NEGATIVE) || !search.show(difference, sign)) {
            return false;
        }
        if (search.show(larger, Sign.POSITIVE)) {
            String divisor = sum(
                    Collections.nCopies(n, Rational.ONE),
                    i -> times("(" + larger + ")", n - 1 - i) + times("(" + smaller + ")", i));
            return search.because(polynomial, sign, "(" + difference + ") / (" + divisor + ")");
        }
        return search.show(larger, Sign.NON_NEGATIVE)
                && search.because(
                        polynomial,
                        sign,
                        "rising((" + smaller + ")^" + n + ", (" + larger + ")^" + n + ", 1 / " + n + ")");
    }

    private boolean divided(Bounds.Known fact, Symbol x) {
        return fact.value().symbols().contains(x)
                && search.recall(fact)
                && dividedBy(search, polynomial, sign, x, fact.value(), "(" + fact.value() + ")");
    }

    /** Takes out the multiple of something non-negative that cancels the highest power of a symbol. */
    static boolean dividedBy(
            SignSearch search, Coefficient polynomial, Sign sign, Symbol x, Coefficient gap, String gapText) {
        List<Coefficient> own = Signs.inPowersOf(x, polynomial);
        List<Coefficient> theirs = Signs.inPowersOf(x, gap);
        if (theirs.size() < 2 || own.size() < theirs.size()) {
            return false;
        }
        Coefficient multiple = own.get(own.size() - 1)
                .divide(theirs.get(theirs.size() - 1))
                .multiply(x.value().pow(own.size() - theirs.size()));
        return withMultiple(search, polynomial, sign, multiple, gap, gapText);
    }

    /** Writes the polynomial as a multiple of something that is not negative, plus the rest. */
    static boolean withMultiple(
            SignSearch search,
            Coefficient polynomial,
            Sign sign,
            Coefficient multiple,
            Coefficient gap,
            String gapText) {
        Coefficient rest = polynomial.subtract(multiple.multiply(gap));
        boolean strictGap = sign == Sign.POSITIVE && search.isKnown(gap, Sign.POSITIVE);
        return search.isPlausible(multiple, Sign.NON_NEGATIVE)
                && search.isPlausible(rest, strictGap ? Sign.NON_NEGATIVE : sign)
                && search.show(multiple.denominator().value(), Sign.NON_ZERO)
                && search.show(multiple, Sign.NON_NEGATIVE)
                && search.show(rest, strictGap && search.show(multiple, Sign.POSITIVE) ? Sign.NON_NEGATIVE : sign)
                && search.because(polynomial, sign, "(" + multiple + ") * " + gapText + " + (" + rest + ")");
    }

    /** Returns the difference of two bounds on the same side, whose sign says which of them counts. */
    private List<Coefficient> rivals(List<Bound> bounds) {
        return bounds.stream()
                .skip(1)
                .map(other -> bounds.get(0).end().subtract(other.end()))
                .filter(this::changesSign)
                .toList();
    }

    private boolean changesSign(Coefficient value) {
        return !search.isPlausible(value, Sign.NON_NEGATIVE) && !search.isPlausible(value.negate(), Sign.NON_NEGATIVE);
    }

    /** Returns what to split on when nothing else helps: a coefficient that changes sign, or the middle of the range. */
    private List<Coefficient> dividers(Symbol x, List<Coefficient> parts, List<Bound> lows, List<Bound> highs) {
        if (parts.size() == 2) {
            return parts.stream()
                    .skip(x.definition() instanceof Symbol.Root ? 0 : 1)
                    .filter(this::changesSign)
                    .toList();
        }
        if (!Region.isDrawn(x) || polynomial.symbols().size() > 3) {
            return List.of();
        }
        if (lows.isEmpty() && highs.isEmpty()) {
            return List.of(x.value());
        }
        if (!lows.isEmpty() && !highs.isEmpty()) {
            return List.of(middle(lows.get(0), highs.get(0)));
        }
        Bound only = lows.isEmpty() ? highs.get(0) : lows.get(0);
        Coefficient reach = only.end().isFraction() && Math.abs(only.end().getReal()) > 1
                ? Coefficient.of(only.end().fraction().abs())
                : Rational.ONE;
        return List.of(x.value().subtract(only.end().add(only.upper() ? reach.negate() : reach)));
    }

    /** Returns x less the middle of its range, which is whole if x is. */
    private static Coefficient middle(Bound low, Bound high) {
        Coefficient x = low.fact().value().divide(low.slope()).add(low.end());
        Coefficient middle = low.end().add(high.end()).half();
        return x.isWhole() && middle.isFraction()
                ? x.add(Coefficient.of(Fractions.floor(middle.fraction().negate())))
                : x.subtract(middle);
    }

    private boolean isOpen(Bound bound) {
        return bound.strict() || search.isKnown(bound.fact().value(), Sign.POSITIVE);
    }

    private boolean showAll(List<Coefficient> coefficients) {
        return coefficients.stream().allMatch(value -> search.isPlausible(value, Sign.NON_NEGATIVE))
                && coefficients.stream().allMatch(value -> search.show(value, Sign.NON_NEGATIVE));
    }

    private boolean anyPositive(List<Coefficient> coefficients, IntPredicate positiveFactor) {
        return IntStream.range(0, coefficients.size())
                .filter(positiveFactor)
                .anyMatch(i -> search.show(coefficients.get(i), Sign.POSITIVE));
    }

    private static String distance(Bound bound) {
        Coefficient slope = bound.upper() ? bound.slope().negate() : bound.slope();
        return "(" + (slope.equals(Rational.ONE) ? bound.fact().value().toString() : bound.distance()) + ")";
    }

    private static String sum(List<Coefficient> coefficients, IntFunction<String> factors) {
        return IntStream.range(0, coefficients.size())
                .filter(i -> !coefficients.get(i).isZero())
                .mapToObj(i -> FormulaText.operand(coefficients.get(i)) + factors.apply(i))
                .collect(Collectors.joining(" + "));
    }

    private static String times(String base, int exponent) {
        return exponent == 0 ? "" : " * " + base + (exponent == 1 ? "" : "^" + exponent);
    }
}
