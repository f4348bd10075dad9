package org.proxlab.prove.internal.signs;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.internal.DoubleDouble;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Polynomial;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Symbol;
import org.proxlab.prove.internal.model.Plan;
import org.proxlab.prove.internal.sdp.ContinuedFraction;

/** Values for the symbols of a case, in 32 digits. Powers and logarithms have 16. */
public final class Valuation {
    private static final double ROUNDING = 1e-12;
    private static final double EXACT_ZERO = 1e-25;

    private final Map<String, DoubleDouble> values = new HashMap<>();
    private final Map<String, BigFraction> chosen = new LinkedHashMap<>();
    private final Set<String> ends = new LinkedHashSet<>();

    void set(Symbol symbol, DoubleDouble value) {
        values.put(symbol.name(), value);
        int degree = symbol.definition() instanceof Symbol.RootOfParameter root ? root.degree() : 1;
        if (Double.isFinite(value.high())) {
            chosen.put(
                    parameter(symbol),
                    ContinuedFraction.simplest(value, 1e-14 * Math.abs(value.high()))
                            .pow(degree));
        }
    }

    void setAtEnd(Symbol symbol, boolean high) {
        ends.add(Plan.end(parameter(symbol), high));
    }

    static String parameter(Symbol symbol) {
        return symbol.definition() instanceof Symbol.RootOfParameter root ? root.parameter() : symbol.name();
    }

    /** Returns the parameters, counters and carried constants by name. */
    public Map<String, BigFraction> chosen() {
        return chosen;
    }

    /** Returns the closed ends at which it lies, as a plan names them. */
    public Set<String> ends() {
        return ends;
    }

    public DoubleDouble of(Coefficient value) {
        DoubleDouble result = DoubleDouble.of(value.scale());
        if (value.isFraction()) {
            return result;
        }
        result = result.times(of(value.numerator()));
        for (Map.Entry<Polynomial, Integer> factor : value.denominators().entrySet()) {
            DoubleDouble below = of(factor.getKey());
            result = isZero(factor.getKey(), below)
                    ? DoubleDouble.of(Double.NaN)
                    : result.over(power(below, factor.getValue()));
        }
        return result;
    }

    /** Returns whether the value is seen not to have the sign, beyond doubt from rounding. */
    public boolean contradicts(Coefficient value, Sign sign) {
        DoubleDouble above = of(value.numerator());
        if (value.isZero() || isZero(value.numerator(), above)) {
            return sign != Sign.NON_NEGATIVE;
        }
        return sign != Sign.NON_ZERO
                && of(value).high() < 0
                && Math.abs(above.high()) > ROUNDING * size(value.numerator());
    }

    /** Returns the value, or zero if it may be only the rounding of powers and logarithms. */
    public DoubleDouble cleanly(Coefficient value) {
        boolean exact = value.symbols().stream()
                .allMatch(symbol -> Region.isDrawn(symbol) || symbol.definition() instanceof Symbol.Root);
        double above = Math.abs(of(value.numerator()).high());
        return above <= (exact ? EXACT_ZERO : ROUNDING / 100) * size(value.numerator()) ? DoubleDouble.ZERO : of(value);
    }

    /** Without powers and logarithms all 32 digits count. */
    boolean isExactlyNegative(Coefficient value) {
        return value.symbols().stream().allMatch(Region::isDrawn)
                && !isZero(value.numerator(), of(value.numerator()))
                && of(value).high() < 0;
    }

    private boolean isZero(Polynomial polynomial, DoubleDouble value) {
        double size = size(polynomial);
        boolean underflow = size == 0 && polynomial.symbols().stream().anyMatch(this::isUnderflow);
        return Math.abs(value.high()) <= EXACT_ZERO * size && Double.isFinite(size) && !underflow;
    }

    private boolean isUnderflow(Symbol symbol) {
        return Math.abs(of(symbol).high()) < 1e-30
                && (symbol.definition() instanceof Symbol.Exp
                        || (symbol.definition() instanceof Symbol.Power power
                                && !contradicts(power.base(), Sign.NON_ZERO)));
    }

    private DoubleDouble of(Polynomial polynomial) {
        DoubleDouble sum = DoubleDouble.ZERO;
        for (Map.Entry<List<Symbol>, BigInteger> term : polynomial.terms().entrySet()) {
            BigInteger coefficient = term.getValue();
            DoubleDouble product = coefficient.bitLength() < 53
                    ? DoubleDouble.of(coefficient.doubleValue())
                    : DoubleDouble.of(new BigFraction(coefficient));
            for (Symbol symbol : term.getKey()) {
                product = product.times(of(symbol));
            }
            sum = sum.plus(product);
        }
        return sum;
    }

    /** Returns the sum of the terms without their signs. */
    private double size(Polynomial polynomial) {
        double sum = 0;
        for (Map.Entry<List<Symbol>, BigInteger> term : polynomial.terms().entrySet()) {
            double product = term.getValue().doubleValue();
            for (Symbol symbol : term.getKey()) {
                product *= of(symbol).high();
            }
            sum += Math.abs(product);
        }
        return sum;
    }

    private DoubleDouble of(Symbol symbol) {
        DoubleDouble value = values.get(symbol.name());
        if (value == null) {
            value = defined(symbol.definition());
            values.put(symbol.name(), value);
        }
        return value;
    }

    private DoubleDouble defined(Symbol.Definition definition) {
        if (definition instanceof Symbol.Root root) {
            return root(of(root.radicand()), root.degree());
        }
        double value = Double.NaN;
        if (definition instanceof Symbol.Power power) {
            value = StrictMath.pow(of(power.base()).high(), of(power.exponent()).high());
        } else if (definition instanceof Symbol.Exp exp) {
            value = StrictMath.exp(of(exp.argument()).high());
        } else if (definition instanceof Symbol.Log log) {
            value = StrictMath.log(of(log.argument()).high());
        } else if (definition instanceof Symbol.Floor floor) {
            value = Math.floor(of(floor.argument()).high());
        }
        return DoubleDouble.of(value);
    }

    /** One step of Newton's method doubles the digits. */
    private static DoubleDouble root(DoubleDouble radicand, int degree) {
        DoubleDouble guess = DoubleDouble.of(StrictMath.pow(radicand.high(), 1.0 / degree));
        return guess.high() == 0
                ? guess
                : guess.minus(power(guess, degree)
                        .minus(radicand)
                        .over(power(guess, degree - 1).times(degree)));
    }

    private static DoubleDouble power(DoubleDouble base, int exponent) {
        return Collections.nCopies(exponent, base).stream().reduce(DoubleDouble.ONE, DoubleDouble::times);
    }

    @Override
    public String toString() {
        return chosen.entrySet().stream()
                .map(value -> value.getKey() + " = " + Fractions.brief(value.getValue()))
                .collect(Collectors.joining(", "));
    }
}
