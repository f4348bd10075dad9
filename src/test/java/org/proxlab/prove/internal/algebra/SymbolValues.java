package org.proxlab.prove.internal.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.hipparchus.fraction.BigFraction;

/** Values of symbols, worked out from their definitions alone. An irrational one is rounded to about 60 digits. */
public final class SymbolValues {
    private static final DfpField DIGITS = new DfpField(64);
    private static final BigFraction ROUNDING = new BigFraction(BigInteger.ONE, BigInteger.TEN.pow(40));

    private final Map<Symbol, BigFraction> values = new HashMap<>();
    private final Set<Symbol> rounded = new HashSet<>();

    public void set(Symbol symbol, BigFraction value) {
        values.put(symbol, value);
    }

    public BigFraction of(Coefficient formula) {
        BigFraction value = formula.scale().multiply(of(formula.numerator()));
        for (Map.Entry<Polynomial, Integer> factor : formula.denominators().entrySet()) {
            value = value.divide(of(factor.getKey()).pow(factor.getValue()));
        }
        return value;
    }

    /** A value that is zero but for rounding counts as zero. */
    public boolean has(Coefficient formula, Sign sign) {
        BigFraction value = of(formula);
        return sign.holdsOf(!rounded.isEmpty() && value.abs().compareTo(ROUNDING) < 0 ? BigFraction.ZERO : value);
    }

    /** Returns the symbols whose values have been rounded so far. */
    public Set<Symbol> rounded() {
        return rounded;
    }

    private BigFraction of(Polynomial polynomial) {
        return polynomial.terms().entrySet().stream()
                .map(term -> term.getKey().stream()
                        .map(this::of)
                        .reduce(new BigFraction(term.getValue()), BigFraction::multiply))
                .reduce(BigFraction.ZERO, BigFraction::add);
    }

    private BigFraction of(Symbol symbol) {
        if (!values.containsKey(symbol)) {
            values.put(symbol, defined(symbol));
        }
        return values.get(symbol);
    }

    private BigFraction defined(Symbol symbol) {
        Symbol.Definition definition = symbol.definition();
        BigFraction x = of(definition.arguments().get(0));
        if (definition instanceof Symbol.Floor) {
            return Fractions.floor(x);
        }
        if (definition instanceof Symbol.Exp || definition instanceof Symbol.Log) {
            rounded.add(symbol);
            return fraction(definition instanceof Symbol.Exp ? real(x).exp() : real(x).log(), 60);
        }
        BigFraction exponent = definition instanceof Symbol.Root root
                ? new BigFraction(1, root.degree())
                : of(definition.arguments().get(1));
        if (Fractions.isWhole(exponent)) {
            return x.pow(exponent.getNumeratorAsInt());
        }
        if (!rounded.isEmpty() ? x.abs().compareTo(ROUNDING) < 0 : x.isZero()) {
            return BigFraction.ZERO;
        }
        Dfp power = real(x).log().multiply(real(exponent)).exp();
        BigFraction brief = fraction(power, 20);
        if (definition instanceof Symbol.Root root && brief.pow(root.degree()).equals(x)) {
            return brief;
        }
        rounded.add(symbol);
        return fraction(power, 60);
    }

    private static Dfp real(BigFraction value) {
        return DIGITS.newDfp(Fractions.decimal(value, 64).toPlainString());
    }

    private static BigFraction fraction(Dfp value, int digits) {
        return Fractions.of(new BigDecimal(value.toString(), new MathContext(digits)));
    }
}
