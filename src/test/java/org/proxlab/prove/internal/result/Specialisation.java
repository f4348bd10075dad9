package org.proxlab.prove.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Sign;
import org.proxlab.prove.internal.algebra.Signs;
import org.proxlab.prove.internal.algebra.Symbol;
import org.proxlab.prove.internal.algebra.SymbolValues;
import org.proxlab.prove.internal.algebra.Symbols;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.checker.Argument;
import org.proxlab.prove.internal.checker.ArgumentChecker;
import org.proxlab.prove.internal.checker.GeneralJudgement;
import org.proxlab.prove.internal.checker.GeneralProof;
import org.proxlab.prove.internal.checker.Proof;
import org.proxlab.prove.internal.checker.ProofChecker;
import org.proxlab.prove.internal.checker.Reasons;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Goal;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Obligation;
import org.proxlab.prove.internal.translation.Script;

/**
 * Puts random numbers into each argument of a proof for all parameters, and has the checker for fixed parameters judge the
 * weights. That checker sees neither the lemmas nor the squares.
 */
final class Specialisation {
    private static final int ATTEMPTS = 60;

    /** Covers the rounding of a power in a claim that holds with equality. */
    private static final Coefficient SLACK = Coefficient.of(new BigFraction(BigInteger.ONE, BigInteger.TEN.pow(30)));

    private final Random random;
    private int drawn;

    private Specialisation(Random random) {
        this.random = random;
    }

    /** Asserts that each argument holds at one draw, and returns how many could be drawn. */
    static int check(Script script, GeneralProof proof, Random random) {
        Specialisation specialisation = new Specialisation(random);
        assertThat(GeneralJudgement.of(script, proof, specialisation::check).fault())
                .isNull();
        return specialisation.drawn;
    }

    private void check(Obligation obligation, Argument argument) {
        Optional<SymbolValues> values = Stream.generate(
                        () -> draw(obligation.place().symbols()))
                .limit(ATTEMPTS)
                .flatMap(Optional::stream)
                .findFirst();
        if (obligation instanceof Obligation.Step step) {
            values.ifPresent(at -> check(step, argument, at));
        } else if (obligation instanceof Obligation.SignOf required) {
            values.ifPresent(at -> assertThat(at.has(required.value(), required.sign()))
                    .as("%s", required.place())
                    .isTrue());
        } else {
            assertThat(values)
                    .as("values in the empty case on %s", obligation.place())
                    .isEmpty();
        }
    }

    private void check(Obligation.Step step, Argument argument, SymbolValues at) {
        Reasons reasons = new Reasons(step.place().symbols());
        argument.lemmas().forEach(reasons::learn);
        assertThat(reasons.symbols().signs().isAbsurd())
                .as("a contradiction on %s", step.place())
                .isFalse();
        ArgumentChecker.remainder(step, argument, reasons);
        List<Condition> conditions = new ArrayList<>();
        Map<String, BigFraction[][]> multipliers = new HashMap<>();
        for (Argument.Use use : argument.uses()) {
            Condition general = step.theorem().withReserve().conditions().stream()
                    .filter(condition -> condition.key().equals(use.condition()))
                    .findAny()
                    .orElseThrow();
            Vector u = general.size() == 1 ? Vector.unknown(0) : ArgumentChecker.vector(use.combination(), reasons);
            BigFraction weight = at.of(reasons.value(use.weight()));
            Scalar[][] matrix = new Scalar[general.size()][general.size()];
            BigFraction[][] multiplier = new BigFraction[general.size()][general.size()];
            for (int i = 0; i < general.size(); i++) {
                for (int j = 0; j < general.size(); j++) {
                    matrix[i][j] = at(general.matrix()[i][j], at);
                    multiplier[i][j] = weight.multiply(at.of(u.coefficient(i))).multiply(at.of(u.coefficient(j)));
                }
            }
            String key = use.condition() + " " + conditions.size();
            conditions.add(new Condition(key, matrix, general.equality(), true, general.wording()));
            multipliers.put(key, multiplier);
        }
        Scalar left = at(step.theorem().left(), at);
        Scalar right = at(step.theorem().right(), at);
        drawn++;
        if (at.rounded().stream().anyMatch(symbol -> symbol.definition() instanceof Symbol.Root)) {
            // The square of a rounded root is not its radicand, so the terms would not cancel.
            return;
        }
        Goal goal = new Goal(left, at.rounded().isEmpty() ? right : right.plus(Scalar.constant(SLACK)), List.of());
        Implication fixed = new Implication(step.theorem().unknowns(), conditions, List.of(), goal);
        assertThat(ProofChecker.fault(fixed, new Proof(BigFraction.ONE, multipliers)))
                .as("%s", step.place())
                .isEmpty();
    }

    /** Draws each free symbol at, near or between the values at which a fact that is linear in it turns. */
    private Optional<SymbolValues> draw(Symbols symbols) {
        SymbolValues at = new SymbolValues();
        for (Symbol symbol : symbols.all()) {
            List<Signs.Fact> facts = symbols.signs().facts().stream()
                    .filter(fact -> fact.value().symbols().last().equals(symbol))
                    .toList();
            List<BigFraction> ends = facts.stream()
                    .map(fact -> Signs.inPowersOf(symbol, fact.value()))
                    .filter(parts -> parts.size() == 2 && !at.of(parts.get(1)).isZero())
                    .map(parts ->
                            at.of(parts.get(0)).divide(at.of(parts.get(1))).negate())
                    .toList();
            boolean free = symbol.definition().arguments().isEmpty();
            boolean found = false;
            for (int attempt = 0; !found && attempt < (free ? ATTEMPTS : 1); attempt++) {
                if (free) {
                    at.set(symbol, symbol.whole() ? Fractions.floor(near(ends)) : near(ends));
                }
                found = facts.stream().allMatch(fact -> holds(fact, at));
            }
            if (!found) {
                return Optional.empty();
            }
        }
        return Optional.of(at);
    }

    private static boolean holds(Signs.Fact fact, SymbolValues at) {
        return fact.value().denominators().keySet().stream().allMatch(factor -> at.has(factor.value(), Sign.NON_ZERO))
                && at.has(fact.value(), fact.sign());
    }

    private BigFraction near(List<BigFraction> ends) {
        BigFraction a = ends.isEmpty() ? BigFraction.ZERO : ends.get(random.nextInt(ends.size()));
        BigFraction b = ends.isEmpty() ? BigFraction.ONE : ends.get(random.nextInt(ends.size()));
        return switch (random.nextInt(4)) {
            case 0 -> a;
            case 1 -> a.add(b.subtract(a).multiply(new BigFraction(random.nextInt(1, 100), 100)));
            case 2 -> a.add(new BigFraction(random.nextInt(-40, 41), 4));
            default -> a.add(new BigFraction(random.nextBoolean() ? 1 : -1, 1000));
        };
    }

    private static Scalar at(Scalar scalar, SymbolValues at) {
        Map<Term, Coefficient> terms = new LinkedHashMap<>();
        scalar.terms()
                .forEach((term, value) -> terms.merge(
                        term instanceof Term.Product product
                                ? new Term.Product(at(product.left(), at), at(product.right(), at))
                                : term,
                        Coefficient.of(at.of(value)),
                        Coefficient::add));
        return new Scalar(terms);
    }

    private static Vector at(Vector vector, SymbolValues at) {
        Map<Integer, BigFraction> terms = new LinkedHashMap<>();
        vector.terms().forEach((unknown, value) -> terms.put(unknown, at.of(value)));
        return Vector.of(terms);
    }
}
