package org.proxlab.prove.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An immutable polynomial with whole coefficients. A monomial is the list of its factors, latest symbol first. */
public final class Polynomial {
    public static final int MOST_TERMS = 5_000;
    public static final int HIGHEST_DEGREE = 200;
    public static final int MOST_BITS = 50_000;
    public static final Polynomial ONE = of(List.of(), BigInteger.ONE);

    private final NavigableMap<List<Symbol>, BigInteger> terms;
    private int hash;

    /** A formula has outgrown the limits. */
    public static final class TooLarge extends IllegalArgumentException {
        TooLarge() {
            super("a formula here has more than " + MOST_TERMS + " terms, a degree above " + HIGHEST_DEGREE
                    + " or a number of more than " + MOST_BITS
                    + " bits; fix some parameters with --set, or take fewer steps at once");
        }
    }

    private Polynomial(NavigableMap<List<Symbol>, BigInteger> terms) {
        this.terms = terms;
    }

    public static Polynomial of(List<Symbol> monomial, BigInteger coefficient) {
        NavigableMap<List<Symbol>, BigInteger> terms = noTerms();
        add(terms, monomial, coefficient);
        return new Polynomial(terms);
    }

    /** Returns the terms, from the least monomial to the leading one. */
    public NavigableMap<List<Symbol>, BigInteger> terms() {
        return Collections.unmodifiableNavigableMap(terms);
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    public boolean isConstant() {
        return isZero() || terms.lastKey().isEmpty();
    }

    public NavigableSet<Symbol> symbols() {
        NavigableSet<Symbol> symbols = new TreeSet<>();
        terms.keySet().forEach(symbols::addAll);
        return symbols;
    }

    public Coefficient value() {
        return Formula.of(BigFraction.ONE, this, Map.of());
    }

    public Polynomial plus(Polynomial other) {
        NavigableMap<List<Symbol>, BigInteger> sum = new TreeMap<>(terms);
        other.terms.forEach((monomial, coefficient) -> add(sum, monomial, coefficient));
        return new Polynomial(sum);
    }

    public Polynomial times(BigInteger factor) {
        return times(of(List.of(), factor));
    }

    public Polynomial times(Polynomial other) {
        if (equals(ONE) || other.equals(ONE)) {
            return equals(ONE) ? other : this;
        }
        NavigableMap<List<Symbol>, BigInteger> product = noTerms();
        other.terms.forEach((monomial, coefficient) -> addMultipleTo(product, monomial, coefficient));
        return new Polynomial(product);
    }

    public Polynomial pow(int exponent) {
        Polynomial power = ONE;
        for (int i = 0; i < exponent; i++) {
            power = power.times(this);
        }
        return power;
    }

    /** Returns the quotient, if the division leaves nothing over. */
    public Optional<Polynomial> over(Polynomial divisor) {
        NavigableMap<List<Symbol>, BigInteger> rest = new TreeMap<>(terms);
        NavigableMap<List<Symbol>, BigInteger> quotient = noTerms();
        Map.Entry<List<Symbol>, BigInteger> leading = divisor.terms.lastEntry();
        while (!rest.isEmpty()) {
            List<Symbol> monomial = new ArrayList<>(rest.lastKey());
            BigInteger[] division = rest.lastEntry().getValue().divideAndRemainder(leading.getValue());
            if (division[1].signum() != 0 || !leading.getKey().stream().allMatch(monomial::remove)) {
                return Optional.empty();
            }
            add(quotient, monomial, division[0]);
            divisor.addMultipleTo(rest, monomial, division[0].negate());
        }
        return Optional.of(new Polynomial(quotient));
    }

    /** Returns the greatest common divisor of the coefficients, with the sign of the leading one. */
    public BigInteger content() {
        BigInteger divisor = terms.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        return isZero() || terms.lastEntry().getValue().signum() > 0 ? divisor : divisor.negate();
    }

    /** Returns this over its content. */
    public Polynomial primitive() {
        BigInteger content = content();
        if (content.equals(BigInteger.ONE)) {
            return this;
        }
        NavigableMap<List<Symbol>, BigInteger> divided = new TreeMap<>(terms);
        divided.replaceAll((monomial, coefficient) -> coefficient.divide(content));
        return new Polynomial(divided);
    }

    /** Returns the coefficient of each power of the symbol, from the power 0 up to the degree. */
    public List<Polynomial> coefficients(Symbol symbol) {
        List<Polynomial> coefficients = new ArrayList<>();
        terms.forEach((monomial, coefficient) -> {
            List<Symbol> others = new ArrayList<>(monomial);
            others.removeIf(symbol::equals);
            int power = monomial.size() - others.size();
            while (coefficients.size() <= power) {
                coefficients.add(new Polynomial(noTerms()));
            }
            add(coefficients.get(power).terms, others, coefficient);
        });
        return coefficients;
    }

    private void addMultipleTo(Map<List<Symbol>, BigInteger> sum, List<Symbol> monomial, BigInteger factor) {
        terms.forEach((own, coefficient) -> {
            List<Symbol> product = new ArrayList<>(own);
            product.addAll(monomial);
            product.sort(Comparator.reverseOrder());
            add(sum, product, coefficient.multiply(factor));
        });
    }

    private static void add(Map<List<Symbol>, BigInteger> sum, List<Symbol> monomial, BigInteger coefficient) {
        sum.compute(monomial, (same, old) -> {
            BigInteger total = old == null ? coefficient : old.add(coefficient);
            return total.signum() == 0 ? null : total;
        });
        if (sum.size() > MOST_TERMS || monomial.size() > HIGHEST_DEGREE || coefficient.bitLength() > MOST_BITS) {
            throw new TooLarge();
        }
        // All long work on formulas passes through here.
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the work on a formula was interrupted");
        }
    }

    private static NavigableMap<List<Symbol>, BigInteger> noTerms() {
        return new TreeMap<>(Polynomial::lexicographic);
    }

    private static int lexicographic(List<Symbol> a, List<Symbol> b) {
        for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
            if (!a.get(i).equals(b.get(i))) {
                return a.get(i).compareTo(b.get(i));
            }
        }
        return a.size() - b.size();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial that && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = terms.hashCode();
        }
        return hash;
    }

    @Override
    public String toString() {
        return FormulaText.of(this);
    }
}
