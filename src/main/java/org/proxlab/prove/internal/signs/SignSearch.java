package org.proxlab.prove.internal.signs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.FormulaText;
import org.proxlab.prove.internal.algebra.Polynomial;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Signs;
import org.proxlab.prove.internal.algebra.Symbols;
import org.proxlab.prove.internal.checker.Argument;
import org.proxlab.prove.internal.checker.Reasons;

/**
 * Finds lemmas after which the checker knows the sign of a formula. It takes the factors one by one, and writes each as a sum
 * of products of simpler things whose signs it finds in the same way. A few values tell it early which ways lead nowhere.
 */
public final class SignSearch {
    private static final int DEEPEST = 40;
    private static final int MOST_NESTED_SPLITS = 5;
    private static final int STEPS_FOR_A_FORMULA = 3_000;

    /** A formula whose sign was asked for and not found. */
    public record Miss(Coefficient value, Sign sign) {}

    final Bounds bounds;
    private final Region region;
    private final int splits;
    private final int[] stepsLeft;
    private final List<Argument.Lemma> lemmas = new ArrayList<>();
    private final Set<Miss> givenUp = new HashSet<>();
    private final List<Miss> misses = new ArrayList<>();
    private final Symbols known;
    private Reasons reasons;
    private int depth;

    public SignSearch(Symbols known) {
        this(known, 0, new int[1]);
    }

    private SignSearch(Symbols known, int splits, int[] stepsLeft) {
        this.known = known;
        this.reasons = new Reasons(known);
        this.bounds = new Bounds(known);
        this.region = new Region(known, bounds);
        this.splits = splits;
        this.stepsLeft = stepsLeft;
    }

    public Region region() {
        return region;
    }

    public List<Argument.Lemma> lemmas() {
        return List.copyOf(lemmas);
    }

    public List<Miss> misses() {
        return misses;
    }

    /** Forgets the lemmas, before another argument is tried. */
    public void reset() {
        lemmas.clear();
        reasons = new Reasons(known);
    }

    /** Returns whether the facts are shown to contradict each other. */
    public boolean refuteFacts() {
        stepsLeft[0] = splits == 0 ? STEPS_FOR_A_FORMULA : stepsLeft[0];
        return region.probes().isEmpty() && bounds.all().stream().anyMatch(fact -> attempt(() -> refute(fact)));
    }

    /** Returns whether the checker now knows the sign. */
    public boolean settle(Coefficient value, Sign sign) {
        return asked(value, sign, () -> show(value, sign));
    }

    /** Returns whether the checker now knows that nothing in the formula divides by zero. */
    public boolean settleDenominators(Coefficient value) {
        return value.denominators().keySet().stream().allMatch(factor -> settle(factor.value(), Sign.NON_ZERO));
    }

    /** Returns the formula in a form that the checker sees not to be negative. */
    public Optional<String> weight(Coefficient value) {
        boolean shown = settleDenominators(value)
                && asked(
                        value,
                        Sign.NON_NEGATIVE,
                        () -> (isPlausible(value, Sign.NON_NEGATIVE) && showFactors(value, Sign.NON_NEGATIVE))
                                || show(value, Sign.NON_NEGATIVE));
        return shown ? Optional.of(text(value)) : Optional.empty();
    }

    /** Writes a formula with each factor of known sign as a positive one. */
    public String text(Coefficient value) {
        Predicate<Polynomial> signed =
                factor -> Stream.of(factor.value(), factor.value().negate())
                        .anyMatch(oriented -> isKnown(oriented, Sign.NON_NEGATIVE));
        return value.factors().keySet().stream().anyMatch(signed)
                ? FormulaText.of(value, factor -> isNegated(factor.value()))
                : value.toString();
    }

    private boolean isNegated(Coefficient factor) {
        return !isKnown(factor, Sign.NON_NEGATIVE) && isKnown(factor.negate(), Sign.NON_NEGATIVE);
    }

    private boolean asked(Coefficient value, Sign sign, BooleanSupplier search) {
        stepsLeft[0] = STEPS_FOR_A_FORMULA;
        boolean found = attempt(search);
        if (!found) {
            misses.add(new Miss(value, sign));
        }
        return found;
    }

    boolean isKnown(Coefficient value, Sign sign) {
        Signs signs = reasons.symbols().signs();
        return signs.isAbsurd() || signs.isKnown(value, sign);
    }

    boolean isPlausible(Coefficient value, Sign sign) {
        return value.isFraction()
                ? sign.holdsOf(value.fraction())
                : region.against(value, sign).isEmpty();
    }

    Coefficient value(String formula) {
        return reasons.value(formula);
    }

    /** Tries one way, and takes its lemmas back if it fails. */
    boolean attempt(BooleanSupplier way) {
        Reasons before = reasons;
        int count = lemmas.size();
        reasons = new Reasons(before.symbols());
        boolean found;
        try {
            found = way.getAsBoolean();
        } catch (IllegalArgumentException refusedOrTooLarge) {
            found = false;
        }
        if (!found) {
            reasons = before;
            lemmas.subList(count, lemmas.size()).clear();
        }
        return found;
    }

    /** Tells the checker the identity, and returns whether it then knows the sign. */
    boolean because(Coefficient value, Sign sign, String reason) {
        if (!isKnown(value, sign)) {
            learn(new Argument.Identity(value.toString(), reason));
        }
        return isKnown(value, sign);
    }

    boolean recall(Bounds.Known fact) {
        if (!isKnown(fact.value(), fact.sign())) {
            fact.lemmas().stream().filter(lemma -> !lemmas.contains(lemma)).forEach(this::learn);
        }
        return true;
    }

    boolean show(Coefficient value, Sign sign) {
        if (isKnown(value, sign)) {
            return true;
        }
        Miss goal = new Miss(value, sign);
        if (stepsLeft[0]-- <= 0 || depth > DEEPEST || !isPlausible(value, sign) || !givenUp.add(goal)) {
            return false;
        }
        depth++;
        boolean found = attempt(() -> sign == Sign.NON_ZERO ? showNonZero(value) : showNonNegative(value, sign));
        depth--;
        if (found || stepsLeft[0] <= 0) {
            givenUp.remove(goal);
        }
        return found;
    }

    /** Shows the sign where the divider is not negative, and where it is negative. */
    boolean bySplit(Coefficient value, Sign sign, Coefficient divider) {
        if (splits >= MOST_NESTED_SPLITS
                || isKnown(divider, Sign.NON_NEGATIVE)
                || isKnown(divider.negate(), Sign.POSITIVE)) {
            return false;
        }
        stepsLeft[0] -= 20;
        List<List<Argument.Lemma>> sides = new ArrayList<>();
        for (boolean above : new boolean[] {true, false}) {
            Symbols narrowed = reasons.symbols().copy();
            narrowed.signs().suppose(above ? divider : divider.negate(), above ? Sign.NON_NEGATIVE : Sign.POSITIVE);
            SignSearch side = new SignSearch(narrowed, splits + 1, stepsLeft);
            if (!side.refuteFacts() && !side.show(value, sign)) {
                return false;
            }
            sides.add(side.lemmas());
        }
        learn(new Argument.Split(value.toString(), divider.toString(), sides.get(0), sides.get(1)));
        return isKnown(value, sign);
    }

    private void learn(Argument.Lemma lemma) {
        reasons.learn(lemma);
        lemmas.add(lemma);
    }

    private boolean refute(Bounds.Known fact) {
        fact.lemmas().forEach(this::learn);
        Coefficient negated = fact.value().negate();
        if (!reasons.symbols().signs().isAbsurd()
                && show(negated, fact.sign() == Sign.POSITIVE ? Sign.NON_NEGATIVE : Sign.POSITIVE)) {
            learn(new Argument.Identity("0", "(" + fact.value() + ") + (" + negated + ")"));
        }
        return reasons.symbols().signs().isAbsurd();
    }

    private boolean showNonZero(Coefficient value) {
        return value.numeratorFactors().keySet().stream()
                .map(Polynomial::value)
                .allMatch(factor -> isKnown(factor, Sign.NON_ZERO)
                        || show(factor, Sign.POSITIVE)
                        || show(factor.negate(), Sign.POSITIVE));
    }

    private boolean showNonNegative(Coefficient value, Sign sign) {
        Coefficient polynomial = value.scale().signum() > 0
                ? value.numerator().value()
                : value.numerator().value().negate();
        boolean irreducible = List.copyOf(value.factors().values()).equals(List.of(1));
        if (!irreducible && attempt(() -> showFactors(value, sign) && because(value, sign, text(value)))) {
            return true;
        }
        if (value.denominators().isEmpty()) {
            return new Rewritings(this, polynomial, sign).succeed();
        }
        Coefficient rest = value.withNumerator(Polynomial.ONE);
        Coefficient below = isPlausible(rest, Sign.POSITIVE) ? rest : rest.negate();
        Coefficient above = value.divide(below);
        return show(below, Sign.POSITIVE)
                && show(above, sign)
                && because(value, sign, "(" + above + ") * (" + below + ")");
    }

    private boolean showFactors(Coefficient value, Sign sign) {
        int product = value.scale().signum();
        for (Map.Entry<Polynomial, Integer> entry : value.factors().entrySet()) {
            Coefficient factor = entry.getKey().value();
            if (entry.getValue() % 2 == 0) {
                if (sign == Sign.POSITIVE && !show(factor, Sign.NON_ZERO)) {
                    return false;
                }
            } else if (show(factor, sign) || show(factor.negate(), sign)) {
                product *= isNegated(factor) ? -1 : 1;
            } else {
                return false;
            }
        }
        return product >= 0;
    }
}
