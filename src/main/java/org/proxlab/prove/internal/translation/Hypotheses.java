package org.proxlab.prove.internal.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.model.Condition;
import org.proxlab.prove.internal.model.Goal;
import org.proxlab.prove.internal.model.Implication;
import org.proxlab.prove.internal.model.Minimiser;
import org.proxlab.prove.internal.model.Sampled;
import org.proxlab.prove.internal.model.UnknownFunction;
import org.proxlab.prove.internal.model.Unknowns;
import org.proxlab.prove.internal.model.Wording;
import org.proxlab.prove.internal.model.ZeroVector;
import org.proxlab.prove.internal.syntax.Limits;

/** The lines that a proof may use beside the conditions of the classes, and the implication that they make with a goal. */
final class Hypotheses {
    private final List<Condition> conditions = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Unknowns unknowns;
    private int usesOfUniversals;

    Hypotheses(Unknowns unknowns) {
        this.unknowns = unknowns;
    }

    /** Adds that an expression is not negative. */
    Condition add(String kind, Scalar expression, Wording wording) {
        return add(kind, key -> Condition.inequality(key, expression, () -> wording));
    }

    /** Adds the condition that is made from its key. Those of one kind, such as "assume", are numbered in order. */
    Condition add(String kind, Function<String, Condition> condition) {
        int number = counts.merge(kind, 1, Integer::sum) - 1;
        conditions.add(condition.apply(kind + "(" + number + ")"));
        return conditions.get(conditions.size() - 1);
    }

    /** Returns whether a line says just that this is at most 0. */
    boolean bounds(Scalar value) {
        return !value.isZero()
                && conditions.stream()
                        .anyMatch(line -> line.expression().equals(value.negate())
                                || (line.equality() && line.expression().equals(value)));
    }

    void requireFewMultipliers() {
        if (multipliers() > Limits.INEQUALITIES) {
            throw new IllegalArgumentException("a theorem may have at most " + Limits.INEQUALITIES
                    + " inequalities, and" + " a function asked at n points has about n^2; take fewer steps");
        }
    }

    private int multipliers() {
        return conditions.size()
                + usesOfUniversals
                + unknowns.sampled().stream().mapToInt(Sampled::multipliers).sum();
    }

    private void requireFewFromTheStart(List<Condition> all) {
        int count = all.stream()
                .filter(Condition::neighbouring)
                .mapToInt(condition -> condition.size() * (condition.size() + 1) / 2)
                .sum();
        if (Math.min(count, multipliers()) > Limits.MULTIPLIERS) {
            throw new IllegalArgumentException(
                    "hypotheses, linear maps, subspaces and neighbouring points may give at most " + Limits.MULTIPLIERS
                            + " inequalities; take fewer steps");
        }
    }

    Implication implying(Goal goal) {
        List<Minimiser> minimisers = unknowns.minimisers();
        List<Condition> all = new ArrayList<>(conditions);
        for (int i = 0; i < unknowns.universals().size(); i++) {
            all.addAll(unknowns.universals().get(i).conditions("all[" + i + "]", unknowns));
        }
        minimisers.forEach(Minimiser::completeSamples);
        usesOfUniversals = all.size() - conditions.size();
        requireFewMultipliers();
        unknowns.sampled().forEach(sampled -> all.addAll(sampled.conditions()));
        for (int i = 0; i < minimisers.size(); i++) {
            all.addAll(minimisers.get(i).conditions("minimiser[" + i + "]"));
        }
        all.removeIf(
                condition -> condition.size() == 1 && condition.expression().isZero());
        requireFewFromTheStart(all);
        List<Condition> reserve = new ArrayList<>();
        unknowns.sampled()
                .forEach(sampled -> reserve.addAll(
                        sampled instanceof UnknownFunction function ? function.valueConditions() : List.of()));
        ZeroVector.of(all).forEach(zero -> reserve.addAll(zero.conditions(unknowns)));
        Set<Vector> multiplied = new HashSet<>();
        Stream.concat(Stream.of(goal.left(), goal.right()), conditions.stream().map(Condition::expression))
                .flatMap(scalar -> scalar.terms().keySet().stream())
                .forEach(term -> multiplied.addAll(
                        term instanceof Term.Product product ? List.of(product.left(), product.right()) : List.of()));
        if (multiplied.size() > Limits.MULTIPLIED_VECTORS) {
            throw new IllegalArgumentException("the claim and the hypotheses may take inner products of at most "
                    + Limits.MULTIPLIED_VECTORS + " different points");
        }
        return new Implication(unknowns, all, reserve, goal);
    }
}
