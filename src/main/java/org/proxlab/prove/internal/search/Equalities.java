package org.proxlab.prove.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.checker.Proof;
import org.proxlab.prove.internal.checker.ProofChecker;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Goal;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.ZeroVector;

/**
 * Restates a theorem whose inequalities hide equalities. Those leave its instances no interior, so that the best
 * multipliers may be infinite and no rounded example is one. Vectors that are zero are eliminated, and two opposite
 * inequalities become one equation.
 */
public final class Equalities {
    /** The inequality that stands in for a negative multiplier, and the ratio of the equation to it. */
    private record Opposite(String key, BigFraction ratio) {}

    private final Implication theorem;
    private final List<ZeroVector> stated;
    private final List<Vector> hiddenZeros;
    private final Set<String> hiddenEquations;
    private final Elimination elimination;
    private final Map<String, Opposite> opposites = new HashMap<>();
    private final Implication reduced;

    /** Takes the equalities that one or two conditions state plainly. */
    public Equalities(Implication theorem) {
        this(theorem, List.of(), Set.of());
    }

    private Equalities(Implication theorem, List<Vector> hiddenZeros, Set<String> hiddenEquations) {
        this.theorem = theorem;
        this.hiddenZeros = hiddenZeros;
        this.hiddenEquations = hiddenEquations;
        Set<String> reserved = theorem.reserve().stream().map(Condition::key).collect(Collectors.toSet());
        stated = ZeroVector.of(theorem.conditions()).stream()
                .filter(zero -> reserved.contains(zero.key(zero.vector().lastUnknown())))
                .toList();
        elimination = new Elimination(Stream.concat(stated.stream().map(ZeroVector::vector), hiddenZeros.stream())
                .toList());
        reduced = new Implication(
                theorem.unknowns(),
                merged(substituted(theorem.conditions())),
                substituted(theorem.reserve()),
                new Goal(
                        elimination.of(theorem.left()),
                        elimination.of(theorem.right()),
                        theorem.goal().minimands().stream().map(elimination::of).toList()));
    }

    /** Returns the restated theorem. It has the same unknowns, but the eliminated ones occur in no condition. */
    public Implication reduced() {
        return reduced;
    }

    public Elimination elimination() {
        return elimination;
    }

    /**
     * Returns these equalities and those that it takes a proof to see, if there are any: where multiples of conditions and
     * squares add up to zero, each of them is zero. The result serves the search for examples, and cannot lift a proof.
     */
    public Optional<Equalities> withHidden(Scaling scaling) {
        Implication trivial = new Implication(
                reduced.unknowns(), reduced.conditions(), List.of(), new Goal(Scalar.ZERO, Scalar.ZERO, List.of()));
        return ProofSearch.widest(trivial, scaling).flatMap(proof -> {
            List<Vector> zeros = new ArrayList<>(hiddenZeros);
            Arrays.stream(ProofChecker.quadraticForm(ProofChecker.remainder(trivial, proof), trivial.vectorCount())
                            .numerators())
                    .map(row -> {
                        Map<Integer, BigFraction> terms = new LinkedHashMap<>();
                        Arrays.stream(row).forEach(entry -> terms.put(terms.size(), new BigFraction(entry)));
                        return Vector.of(terms);
                    })
                    .filter(row -> !row.isZero())
                    .forEach(zeros::add);
            Set<String> equations = new HashSet<>(hiddenEquations);
            trivial.conditions().stream()
                    .filter(condition -> condition.size() == 1 && !condition.equality())
                    .map(Condition::key)
                    .filter(proof.multipliers()::containsKey)
                    .forEach(equations::add);
            return zeros.size() + equations.size() > hiddenZeros.size() + hiddenEquations.size()
                    ? Optional.of(new Equalities(theorem, zeros, equations))
                    : Optional.empty();
        });
    }

    /** Turns a proof of the restated theorem into one of the theorem. */
    public Proof lifted(Proof proof) {
        Map<String, BigFraction[][]> multipliers = new LinkedHashMap<>();
        proof.multipliers().forEach((key, matrix) -> {
            Opposite opposite = matrix[0][0].signum() < 0 ? opposites.get(key) : null;
            if (opposite == null) {
                multipliers.put(key, matrix);
            } else {
                multipliers.put(opposite.key(), new BigFraction[][] {{matrix[0][0].multiply(opposite.ratio())}});
            }
        });
        Proof lifted = new Proof(proof.factor(), multipliers);
        if (!stated.isEmpty()) {
            elimination
                    .partners(ProofChecker.remainder(theorem, lifted))
                    .forEach((zero, partner) -> partner.fractions()
                            .forEach((unknown, factor) ->
                                    multipliers.put(stated.get(zero).key(unknown), new BigFraction[][] {{factor}})));
        }
        return lifted;
    }

    private List<Condition> substituted(List<Condition> conditions) {
        if (elimination.eliminated().isEmpty() && hiddenEquations.isEmpty()) {
            return conditions;
        }
        return conditions.stream()
                .map(condition -> restated(
                        condition,
                        Arrays.stream(condition.matrix())
                                .map(row ->
                                        Arrays.stream(row).map(elimination::of).toArray(Scalar[]::new))
                                .toArray(Scalar[][]::new),
                        condition.equality() || hiddenEquations.contains(condition.key())))
                .filter(condition ->
                        condition.size() > 1 || !condition.expression().isZero())
                .toList();
    }

    private List<Condition> merged(List<Condition> conditions) {
        List<Condition> merged = new ArrayList<>();
        Map<Scalar, Integer> positions = new HashMap<>();
        for (Condition condition : conditions) {
            if (condition.size() == 1
                    && !condition.equality()
                    && condition.neighbouring()
                    && !condition.expression().isZero()) {
                BigFraction size = size(condition);
                Integer position = positions.remove(condition
                        .expression()
                        .times(Coefficient.of(size.negate().reciprocal())));
                if (position != null) {
                    Condition first = merged.get(position);
                    merged.set(position, restated(first, first.matrix(), true));
                    opposites.put(
                            first.key(),
                            new Opposite(
                                    condition.key(), size(first).divide(size).negate()));
                    continue;
                }
                positions.put(condition.expression().times(Coefficient.of(size.reciprocal())), merged.size());
            }
            merged.add(condition);
        }
        return merged;
    }

    private static BigFraction size(Condition condition) {
        BigFraction largest = BigFraction.ZERO;
        for (Coefficient factor : condition.expression().terms().values()) {
            BigFraction size = factor.fraction().abs();
            largest = size.compareTo(largest) > 0 ? size : largest;
        }
        return largest;
    }

    private static Condition restated(Condition condition, Scalar[][] matrix, boolean equality) {
        return new Condition(
                condition.key(), matrix, equality, equality || condition.neighbouring(), condition.wording());
    }
}
