package org.proxlab.prove.internal.signs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.FormulaText;
import org.proxlab.prove.internal.algebra.Polynomial;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Signs;
import org.proxlab.prove.internal.algebra.Symbol;
import org.proxlab.prove.internal.algebra.Symbols;
import org.proxlab.prove.internal.checker.Argument;

/** The facts of a case as bounds on single symbols, with the bounds that follow from them by eliminating later symbols. */
final class Bounds {
    private static final int MOST_FOR_A_SYMBOL = 8;

    /**
     * A formula with a sign.
     *
     * @param lemmas what the checker must be told before it knows the sign
     */
    record Known(Coefficient value, Sign sign, List<Argument.Lemma> lemmas) {}

    /** The fact that x lies on one side of the end. Its value is slope (x - end). */
    record Bound(Known fact, Coefficient slope, Coefficient end, boolean upper) {
        boolean strict() {
            return fact.sign() == Sign.POSITIVE;
        }

        /** Returns the distance of x from the end, in a form that shows its sign. */
        String distance() {
            return "(" + fact.value() + ") / (" + (upper ? slope.negate() : slope) + ")";
        }
    }

    private final Signs signs;
    private final Map<Symbol, List<Bound>> bounds = new HashMap<>();
    private final List<Known> others = new ArrayList<>();
    private final List<Known> all = new ArrayList<>();
    private final List<Argument.Lemma> aboutSlopes = new ArrayList<>();

    Bounds(Symbols symbols) {
        this.signs = symbols.signs().copy();
        symbols.signs().facts().stream()
                .filter(fact -> fact.sign() != Sign.NON_ZERO)
                .forEach(fact -> add(new Known(fact.value(), fact.sign(), List.of())));
        for (int index = symbols.all().size() - 1; index >= 0; index--) {
            Symbol x = symbols.all().get(index);
            if (x.definition() instanceof Symbol.Root root && root.degree() == 2) {
                Stream.concat(of(x, false).stream(), of(x, true).stream()).forEach(bound -> addSquare(x, bound));
            }
            for (Bound low : of(x, false)) {
                of(x, true).forEach(high -> add(width(low, high)));
            }
        }
    }

    /** Returns the lower or upper bounds, latest first, since later facts narrow earlier ones. */
    List<Bound> of(Symbol x, boolean upper) {
        return bounds.getOrDefault(x, List.of()).stream()
                .filter(bound -> bound.upper() == upper)
                .toList();
    }

    /** Returns the facts that are not bounds. */
    List<Known> others() {
        return others;
    }

    List<Known> all() {
        return all;
    }

    static Known width(Bound low, Bound high) {
        return derived(
                high.end().subtract(low.end()),
                low.strict() || high.strict() ? Sign.POSITIVE : Sign.NON_NEGATIVE,
                low.distance() + " + " + high.distance(),
                low.fact(),
                high.fact());
    }

    /** A bound on a square root is one on its radicand too, which is all that formulas keep of its square. */
    private void addSquare(Symbol root, Bound bound) {
        Coefficient gap = root.value().square().subtract(bound.end().square());
        if (bound.upper()) {
            String sum = "(" + bound.distance() + " + 2 * " + root + ")";
            add(derived(gap.negate(), Sign.NON_NEGATIVE, bound.distance() + " * " + sum, bound.fact()));
        } else if (!bound.end().isZero() && signs.isKnown(bound.end(), Sign.NON_NEGATIVE)) {
            String sum = "(" + root + " + (" + bound.end() + "))";
            add(derived(gap, Sign.NON_NEGATIVE, bound.distance() + " * " + sum, bound.fact()));
        }
    }

    private void add(Known fact) {
        if (fact.value().isFraction()) {
            all.add(fact);
            return;
        }
        if (!fact.lemmas().isEmpty() && signs.isKnown(fact.value(), fact.sign())) {
            return;
        }
        Known core = withSlope(core(fact));
        all.add(core);
        Symbol x = core.value().symbols().last();
        List<Coefficient> parts = Signs.inPowersOf(x, core.value());
        Coefficient slope = parts.size() == 2 ? parts.get(1) : Rational.ZERO;
        boolean upper = signs.isKnown(slope.negate(), Sign.POSITIVE);
        if (!upper && !signs.isKnown(slope, Sign.POSITIVE)) {
            others.add(core);
        } else if (bounds.computeIfAbsent(x, first -> new ArrayList<>()).size() < MOST_FOR_A_SYMBOL) {
            Bound bound = new Bound(core, slope, parts.get(0).divide(slope).negate(), upper);
            bounds.computeIfAbsent(x, first -> new ArrayList<>()).add(0, bound);
        }
    }

    /** If a x exceeds something positive, then a is not zero, which may make the fact a bound on x. */
    private Known withSlope(Known fact) {
        List<Coefficient> parts = Signs.inPowersOf(fact.value().symbols().last(), fact.value());
        if (parts.size() == 2 && !signs.isKnown(parts.get(1), Sign.NON_ZERO)) {
            Coefficient exceeded = parts.get(0).negate();
            if (signs.isKnown(exceeded, fact.sign() == Sign.POSITIVE ? Sign.NON_NEGATIVE : Sign.POSITIVE)) {
                Known product = derived(
                        fact.value().add(exceeded), Sign.POSITIVE, "(" + fact.value() + ") + (" + exceeded + ")", fact);
                signs.conclude(product.value(), Sign.POSITIVE);
                aboutSlopes.addAll(product.lemmas());
            }
        }
        return new Known(
                fact.value(),
                fact.sign(),
                Stream.concat(aboutSlopes.stream(), fact.lemmas().stream())
                        .distinct()
                        .toList());
    }

    /** Divides a fact by its factors that are known to be positive or negative, unless that leaves nothing. */
    private Known core(Known fact) {
        Coefficient positive = Rational.ONE;
        for (Map.Entry<Polynomial, Integer> factor : fact.value().factors().entrySet()) {
            for (Coefficient oriented :
                    List.of(factor.getKey().value(), factor.getKey().value().negate())) {
                if (signs.isKnown(oriented, Sign.POSITIVE)) {
                    positive = positive.multiply(oriented.pow(factor.getValue()));
                }
            }
        }
        Coefficient core = fact.value().divide(positive);
        if (positive.equals(Rational.ONE) || core.isFraction()) {
            return fact;
        }
        String divisor =
                FormulaText.of(positive, factor -> signs.isKnown(factor.value().negate(), Sign.POSITIVE));
        return derived(core, fact.sign(), "(" + fact.value() + ") / (" + divisor + ")", fact);
    }

    private static Known derived(Coefficient value, Sign sign, String reason, Known... premises) {
        List<Argument.Lemma> lemmas = new ArrayList<>();
        Stream.of(premises).forEach(premise -> lemmas.addAll(premise.lemmas()));
        lemmas.add(new Argument.Identity(value.toString(), reason));
        return new Known(value, sign, lemmas);
    }
}
