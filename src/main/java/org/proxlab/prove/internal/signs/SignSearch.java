package org.proxlab.prove.internal.signs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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

    /** Splits make long lemmas and a long search, so they are allowed only when all else has failed. */
    private static final int[] NESTED_SPLITS = {0, 1, 5};

    private static final int STEPS_FOR_A_FORMULA = 2_000;
    private static final int STEPS_FOR_A_SPLIT = 40;
    private static final int TERMS_IN_A_STEP = 4;

    /** A formula whose sign was asked for and not found. */
    public record Miss(Coefficient value, Sign sign) {}

    /** What a search and those inside its splits may still spend. */
    private static final class Budget {
        final BooleanSupplier timeLeft;
        int steps;

        Budget(BooleanSupplier timeLeft) {
            this.timeLeft = timeLeft;
        }

        boolean isSpent() {
            return steps <= 0 || !timeLeft.getAsBoolean();
        }
    }

    final Bounds bounds;
    private final Region region;
    private final boolean outermost;
    private final Budget budget;
    private final List<Argument.Lemma> lemmas = new ArrayList<>();
    private final Set<Miss> givenUp = new HashSet<>();
    private final List<Miss> misses = new ArrayList<>();
    private final Set<Miss> nearMisses = new LinkedHashSet<>();
    private final Symbols known;
    private Reasons reasons;
    private int depth;
    private int splitsLeft;

    public SignSearch(Symbols known) {
        this(known, true, new Budget(() -> true));
    }

    public SignSearch(Symbols known, BooleanSupplier timeLeft) {
        this(known, true, new Budget(timeLeft));
    }

    private SignSearch(Symbols known, boolean outermost, Budget budget) {
        this.known = known;
        this.reasons = new Reasons(known);
        this.bounds = new Bounds(known);
        this.region = new Region(known, bounds);
        this.outermost = outermost;
        this.budget = budget;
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

    /** Returns the formulas that were met on the way, and would have served if they did not touch zero. */
    public Set<Miss> nearMisses() {
        return nearMisses;
    }

    /** Forgets the lemmas, before another argument is tried. */
    public void reset() {
        lemmas.clear();
        reasons = new Reasons(known);
    }

    /** Returns whether the facts are shown to contradict each other. */
    public boolean refuteFacts() {
        Stream<Bounds.Known> stated = known.signs().facts().stream()
                .filter(fact ->
                        fact.sign() != Sign.NON_ZERO && isKnown(fact.value().negate(), Sign.NON_NEGATIVE))
                .map(fact -> new Bounds.Known(fact.value(), fact.sign(), List.of()));
        List<Bounds.Known> facts = Stream.concat(stated, bounds.all().stream()).toList();
        BooleanSupplier any = () -> facts.stream().anyMatch(fact -> attempt(() -> refute(fact)));
        return region.probes().isEmpty() && (outermost ? deepening(any) : any.getAsBoolean());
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
        boolean found = !misses.contains(new Miss(value, sign)) && deepening(search);
        if (!found) {
            misses.add(new Miss(value, sign));
        }
        return found;
    }

    private boolean deepening(BooleanSupplier search) {
        return IntStream.of(NESTED_SPLITS).anyMatch(splits -> {
            splitsLeft = splits;
            budget.steps = STEPS_FOR_A_FORMULA;
            givenUp.clear();
            return attempt(search);
        });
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
        if (budget.isSpent()) {
            return false;
        }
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

    /** Tries a way that may wander, and keeps something for those after it. */
    boolean withPartOfBudget(BooleanSupplier way) {
        int kept = budget.steps / 3;
        budget.steps -= kept;
        boolean found = attempt(way);
        budget.steps += kept;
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
        for (Argument.Lemma lemma : fact.lemmas()) {
            if (!lemmas.contains(lemma)) {
                learn(lemma);
            }
        }
        return true;
    }

    boolean show(Coefficient value, Sign sign) {
        if (isKnown(value, sign)) {
            return true;
        }
        Miss goal = new Miss(value, sign);
        budget.steps -= 1 + value.numerator().terms().size() / TERMS_IN_A_STEP;
        if (!isPlausible(value, sign)) {
            if (sign != Sign.NON_NEGATIVE && !value.isFraction() && isPlausible(value, Sign.NON_NEGATIVE)) {
                nearMisses.add(goal);
            }
            return false;
        }
        if (budget.isSpent() || depth > DEEPEST || !givenUp.add(goal)) {
            return false;
        }
        depth++;
        boolean found = attempt(() -> sign == Sign.NON_ZERO ? showNonZero(value) : showNonNegative(value, sign));
        depth--;
        if (found || budget.isSpent()) {
            givenUp.remove(goal);
        }
        return found;
    }

    /** Shows the sign where the divider is not negative, and where it is negative. */
    boolean bySplit(Coefficient value, Sign sign, Coefficient divider) {
        if (splitsLeft == 0
                || budget.isSpent()
                || isKnown(divider, Sign.NON_NEGATIVE)
                || isKnown(divider.negate(), Sign.POSITIVE)) {
            return false;
        }
        budget.steps -= STEPS_FOR_A_SPLIT;
        List<List<Argument.Lemma>> sides = new ArrayList<>();
        for (boolean above : new boolean[] {true, false}) {
            Symbols narrowed = reasons.symbols().copy();
            narrowed.signs().suppose(above ? divider : divider.negate(), above ? Sign.NON_NEGATIVE : Sign.POSITIVE);
            SignSearch side = new SignSearch(narrowed, false, budget);
            side.splitsLeft = splitsLeft - 1;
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
        recall(fact);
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
