package org.proxlab.prove.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;

/** Writes formulas in the theorem language, in factors. No verdict rests on it: the checker reads the text again. */
public final class FormulaText {
    private FormulaText() {}

    /** Turns a factor such as L * step - 1 round if that saves a minus sign. */
    static String of(Coefficient value) {
        Optional<Polynomial> turned = factors(value).entrySet().stream()
                .filter(factor -> value.scale().signum() < 0 && factor.getValue() % 2 != 0)
                .map(Map.Entry::getKey)
                .filter(factor -> factor.terms().values().stream().anyMatch(term -> term.signum() < 0))
                .findFirst();
        return of(value, factor -> turned.equals(Optional.of(factor)));
    }

    /** Writes the formula with the chosen factors negated, and the scale made up for it. */
    public static String of(Coefficient value, Predicate<Polynomial> negated) {
        BigFraction scale = value.scale();
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        for (Map.Entry<Polynomial, Integer> entry : factors(value).entrySet()) {
            Polynomial factor = entry.getKey();
            if (negated.test(factor)) {
                factor = factor.times(BigInteger.ONE.negate());
                scale = entry.getValue() % 2 == 0 ? scale : scale.negate();
            }
            (entry.getValue() > 0 ? above : below).add(power(factor, Math.abs(entry.getValue())));
        }
        if (above.isEmpty() || !scale.getNumerator().abs().equals(BigInteger.ONE)) {
            above.add(0, scale.getNumerator().abs().toString());
        }
        if (!scale.getDenominator().equals(BigInteger.ONE)) {
            below.add(0, scale.getDenominator().toString());
        }
        String text = (scale.signum() < 0 ? "-" : "") + String.join(" * ", above);
        if (below.isEmpty()) {
            return text.startsWith("(") && !outermost(text, "*^") ? text.substring(1, text.length() - 1) : text;
        }
        String divisor = String.join(" * ", below);
        return text + " / " + (outermost(divisor, "*/") ? bracketed(divisor) : divisor);
    }

    /** Returns the factors with single symbols first. */
    private static Map<Polynomial, Integer> factors(Coefficient value) {
        Map<Polynomial, Integer> all = value.factors();
        Map<Polynomial, Integer> sorted = new LinkedHashMap<>();
        all.keySet().stream()
                .sorted(Comparator.<Polynomial>comparingInt(
                                factor -> factor.terms().size())
                        .thenComparing(factor -> factor.symbols().last()))
                .forEach(factor -> sorted.put(factor, all.get(factor)));
        return sorted;
    }

    /** Returns the text as the base or the exponent of a power. */
    public static String operand(Object value) {
        String text = value.toString();
        return outermost(text, "+-*/^") ? bracketed(text) : text;
    }

    static String of(Polynomial polynomial) {
        StringBuilder text = new StringBuilder();
        for (int sign : new int[] {1, -1}) {
            polynomial.terms().descendingMap().forEach((monomial, coefficient) -> {
                if (coefficient.signum() == sign) {
                    text.append(text.isEmpty() ? (sign < 0 ? "-" : "") : sign < 0 ? " - " : " + ");
                    text.append(term(monomial, coefficient.abs()));
                }
            });
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    private static String term(List<Symbol> monomial, BigInteger coefficient) {
        List<String> factors = new ArrayList<>();
        if (monomial.isEmpty() || !coefficient.equals(BigInteger.ONE)) {
            factors.add(coefficient.toString());
        }
        new TreeSet<>(monomial).forEach(symbol -> factors.add(power(symbol, Collections.frequency(monomial, symbol))));
        return String.join(" * ", factors);
    }

    private static String power(Polynomial factor, int exponent) {
        return factor.value().definition() == null
                ? bracketed(factor.toString()) + (exponent == 1 ? "" : "^" + exponent)
                : power(factor.symbols().first(), exponent);
    }

    private static String power(Symbol symbol, int exponent) {
        if (symbol.definition() instanceof Symbol.RootOfParameter root && exponent >= root.degree()) {
            int rest = exponent % root.degree();
            return power(root.parameter(), exponent / root.degree()) + (rest == 0 ? "" : " * " + power(symbol, rest));
        }
        return power(symbol.name(), exponent);
    }

    private static String power(String base, int exponent) {
        return exponent == 1 ? base : operand(base) + "^" + exponent;
    }

    private static String bracketed(String text) {
        return "(" + text + ")";
    }

    /** Returns whether one of the operators stands outside all brackets. */
    private static boolean outermost(String text, String operators) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            depth += "([".indexOf(character) >= 0 ? 1 : ")]".indexOf(character) >= 0 ? -1 : 0;
            if (depth == 0 && operators.indexOf(character) >= 0) {
                return true;
            }
        }
        return false;
    }
}
