package org.proxlab.prove.internal.result;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.FormulaText;
import org.proxlab.prove.internal.algebra.Polynomial;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Signs;
import org.proxlab.prove.internal.algebra.Symbol;
import org.proxlab.prove.internal.checker.Reasons;

/** Writes the constants of a proof in the shortest of several forms, some of which use the theorem's own names. */
final class ConstantNotation {
    private static final int[] EXPONENTS = {1, -1, 2, -2};

    private final Map<String, Coefficient> named;
    private final Reasons reasons;
    private final Map<Coefficient, String> names = new LinkedHashMap<>();
    private final Map<Coefficient, String> texts = new HashMap<>();

    /** Of several names for one constant, it keeps one that the claim uses, or else the latest. */
    ConstantNotation(Map<String, Coefficient> named, String claim, Reasons reasons) {
        this.named = named;
        this.reasons = reasons;
        named.forEach((name, value) -> names.merge(
                value, name, (earlier, later) -> claim.contains(earlier) && !claim.contains(later) ? earlier : later));
        names.keySet().removeIf(Coefficient::isFraction);
    }

    boolean hasName(String name) {
        return named.containsKey(name);
    }

    /** Returns the one name by which the constant with this text goes, if it has any. */
    String preferred(String text) {
        return valueOf(text).map(names::get).orElse(text);
    }

    Signs signs() {
        return reasons.symbols().signs();
    }

    /** A text may use the theorem's names only by themselves, and may have a value on one side of a split only. */
    Optional<Coefficient> valueOf(String text) {
        try {
            return Optional.of(named.containsKey(text) ? named.get(text) : reasons.value(text));
        } catch (IllegalArgumentException noValueHere) {
            return Optional.empty();
        }
    }

    String of(Coefficient value) {
        return texts.computeIfAbsent(value, this::shortest);
    }

    private String shortest(Coefficient value) {
        String shortest = unnamed(value);
        for (Map.Entry<Coefficient, String> constant : names.entrySet()) {
            Coefficient unit = constant.getKey();
            if (unit.definition() != null || !value.symbols().containsAll(unit.symbols())) {
                continue;
            }
            if (unit.equals(value)) {
                shortest = shorter(shortest, constant.getValue());
            }
            for (int exponent : signs().isKnown(unit, Sign.NON_ZERO) ? EXPONENTS : new int[0]) {
                try {
                    Coefficient quotient = value.divide(unit.pow(exponent));
                    if (quotient.numerator().terms().size()
                            > value.numerator().terms().size()) {
                        continue;
                    }
                    String rest = unnamed(quotient);
                    shortest = shorter(
                            shortest, Tidy.PLAIN.of("(" + rest + ") * " + constant.getValue() + "^(" + exponent + ")"));
                } catch (Polynomial.TooLarge noShorter) {
                    break;
                }
            }
        }
        return shortest;
    }

    /** Returns the formula in factors. Each has the sign that it is known to have, and its powers are gathered. */
    String unnamed(Coefficient value) {
        String plain = Tidy.PLAIN.of(value.toString());
        String oriented = Tidy.PLAIN.of(
                FormulaText.of(value, factor -> signs().isKnown(factor.value().negate(), Sign.NON_NEGATIVE)));
        String shortest =
                oriented.startsWith("-") && !signs().isKnown(value.negate(), Sign.NON_NEGATIVE) ? plain : oriented;
        Polynomial longest = value.numeratorFactors().keySet().stream()
                .max(Comparator.comparingInt(factor -> factor.terms().size()))
                .filter(factor -> factor.terms().size() > 2)
                .orElse(null);
        if (longest == null) {
            return shortest;
        }
        Coefficient divisor = value.denominators().keySet().stream()
                .map(Polynomial::value)
                .filter(factor -> factor.definition() instanceof Symbol.Power)
                .reduce(Rational.ONE, Coefficient::multiply);
        for (Coefficient below : List.of(Rational.ONE, divisor)) {
            Coefficient outside = value.withNumerator(
                            value.numerator().over(longest).orElseThrow())
                    .multiply(below);
            Coefficient sign = Coefficient.of(outside.toString().startsWith("-") ? -1 : 1);
            String sum = gathered(longest.value().multiply(sign).divide(below));
            shortest = shorter(shortest, Tidy.PLAIN.of("(" + outside.multiply(sign) + ") * (" + sum + ")"));
        }
        return shortest;
    }

    /** Returns a sum with one term for each product of powers and counters, so that k / k^a can become k^(1 - a). */
    private static String gathered(Coefficient value) {
        boolean powers = value.symbols().stream().anyMatch(symbol -> symbol.definition() instanceof Symbol.Power);
        Map<List<Symbol>, Polynomial> parts = new LinkedHashMap<>();
        value.numerator()
                .terms()
                .descendingMap()
                .forEach((monomial, coefficient) -> parts.merge(
                        monomial.stream()
                                .filter(symbol -> powers ? symbol.definition() instanceof Symbol.Power : symbol.whole())
                                .toList(),
                        Polynomial.of(monomial, coefficient),
                        Polynomial::plus));
        return parts.values().stream()
                .map(part -> value.withNumerator(part).toString())
                .sorted(Comparator.comparing(text -> text.startsWith("-")))
                .collect(Collectors.joining(" + "));
    }

    static String shorter(String a, String b) {
        return b.length() < a.length() ? b : a;
    }
}
