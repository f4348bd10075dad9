package org.proxlab.prove.internal.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What is known about the signs of formulas. Every formula that it is given must be defined throughout. */
public final class Signs {
    /** A formula with its sign. */
    public record Fact(Coefficient value, Sign sign) {}

    /** The fact that slope (x - end) has the sign, for its last symbol x. The slope is not zero. */
    private record Bound(Coefficient slope, Coefficient end, Sign sign) {}

    private final List<Fact> facts = new ArrayList<>();
    private final Map<Symbol, List<Bound>> bounds = new HashMap<>();
    private final Set<Coefficient> nonNegative = new HashSet<>();
    private final Set<Polynomial> nonZero = new HashSet<>();
    private boolean absurd;

    public Signs copy() {
        Signs copy = new Signs();
        copy.facts.addAll(facts);
        bounds.forEach((symbol, known) -> copy.bounds.put(symbol, new ArrayList<>(known)));
        copy.nonNegative.addAll(nonNegative);
        copy.nonZero.addAll(nonZero);
        copy.absurd = absurd;
        return copy;
    }

    /** Returns what was supposed, from which all the rest follows. */
    public List<Fact> facts() {
        return Collections.unmodifiableList(facts);
    }

    /** Returns whether the facts have been seen to contradict each other. */
    public boolean isAbsurd() {
        return absurd;
    }

    /** Adds a fact, and keeps it as a bound on its last symbol if it is linear in that. */
    public void suppose(Coefficient value, Sign sign) {
        if (sign == Sign.POSITIVE && value.isWhole()) {
            suppose(value.subtract(Rational.ONE), Sign.NON_NEGATIVE);
        }
        if (!value.isFraction() && !isKnown(value, sign)) {
            facts.add(new Fact(value, sign));
            Symbol x = value.symbols().last();
            List<Coefficient> parts = inPowersOf(x, value);
            if (sign != Sign.NON_ZERO && parts.size() == 2 && isKnown(parts.get(1), Sign.NON_ZERO)) {
                Coefficient end = parts.get(0).divide(parts.get(1)).negate();
                bounds.computeIfAbsent(x, first -> new ArrayList<>()).add(new Bound(parts.get(1), end, sign));
            }
        }
        conclude(value, sign);
    }

    /** Adds something that follows from the facts. */
    public void conclude(Coefficient value, Sign sign) {
        if (value.isFraction()) {
            absurd |= !sign.holdsOf(value.fraction());
            return;
        }
        if (sign != Sign.NON_ZERO) {
            nonNegative.add(unscaled(value));
        }
        if (sign != Sign.NON_NEGATIVE) {
            nonZero.addAll(value.numeratorFactors().keySet());
        }
    }

    /** Returns true only if the formula has this sign wherever the facts hold. False means nothing. */
    public boolean isKnown(Coefficient value, Sign sign) {
        if (value.isFraction()) {
            return sign.holdsOf(value.fraction());
        }
        if (sign == Sign.NON_ZERO) {
            return value.numeratorFactors().keySet().stream()
                    .allMatch(factor -> nonZero.contains(factor)
                            || byBounds(factor.value(), Sign.POSITIVE)
                            || byBounds(factor.value().negate(), Sign.POSITIVE));
        }
        return (nonNegative.contains(unscaled(value)) || byFactors(value))
                && (sign == Sign.NON_NEGATIVE || isKnown(value, Sign.NON_ZERO));
    }

    private boolean byFactors(Coefficient value) {
        List<Polynomial> odd = new ArrayList<>(List.of(value.numerator()));
        value.denominators().forEach((factor, power) -> odd.addAll(Collections.nCopies(power % 2, factor)));
        int sign = value.scale().signum();
        for (Polynomial factor : odd) {
            sign *= isNonNegative(factor.value())
                    ? 1
                    : isNonNegative(factor.value().negate()) ? -1 : 0;
        }
        return sign > 0;
    }

    private boolean isNonNegative(Coefficient polynomial) {
        return nonNegative.contains(polynomial) || byBounds(polynomial, Sign.NON_NEGATIVE);
    }

    /** Writes a polynomial in powers of a bound on its last symbol, and reads the signs of the coefficients. */
    private boolean byBounds(Coefficient polynomial, Sign sign) {
        if (polynomial.isFraction()) {
            return sign.holdsOf(polynomial.fraction());
        }
        Symbol x = polynomial.symbols().last();
        for (Bound bound : bounds.getOrDefault(x, List.of())) {
            List<Coefficient> parts = shifted(
                    inPowersOf(x, polynomial), bound.end(), bound.slope().reciprocal());
            if (parts.stream().allMatch(part -> isKnown(part, Sign.NON_NEGATIVE))
                    && parts.stream()
                            .limit(bound.sign() == Sign.POSITIVE ? parts.size() : 1)
                            .anyMatch(part -> sign == Sign.NON_NEGATIVE || isKnown(part, Sign.NON_ZERO))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the coefficients of the powers of x, or none if x is in a denominator. */
    public static List<Coefficient> inPowersOf(Symbol x, Coefficient value) {
        return value.denominators().keySet().stream()
                        .anyMatch(factor -> factor.symbols().contains(x))
                ? List.of()
                : value.numerator().coefficients(x).stream()
                        .map(value::withNumerator)
                        .toList();
    }

    /** Returns the coefficients in t of the polynomial at x = origin + unit t, by Horner's rule. */
    public static List<Coefficient> shifted(List<Coefficient> coefficients, Coefficient origin, Coefficient unit) {
        List<Coefficient> parts = new ArrayList<>(coefficients);
        for (int done = 0; done < parts.size(); done++) {
            for (int i = parts.size() - 2; i >= done; i--) {
                parts.set(i, parts.get(i).add(origin.multiply(parts.get(i + 1))));
            }
            parts.set(done, parts.get(done).multiply(unit.pow(done)));
        }
        return parts;
    }

    private static Coefficient unscaled(Coefficient value) {
        return value.multiply(Coefficient.of(value.scale().abs().reciprocal()));
    }
}
