package org.proxlab.prove.internal.model;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Scalar;

/**
 * The claim that the conditions imply the goal, whatever the unknowns are.
 *
 * @param conditions the hypotheses, and the conditions of each class and minimiser
 * @param reserve further true conditions, which are costly and which the search takes up only if it fails without
 */
public record Implication(Unknowns unknowns, List<Condition> conditions, List<Condition> reserve, Goal goal) {
    public Scalar left() {
        return goal.left();
    }

    public Scalar right() {
        return goal.right();
    }

    public int vectorCount() {
        return unknowns.vectorLabels().size();
    }

    /** Returns how many unknown numbers there are, counting the number 1. */
    public int valueCount() {
        return unknowns.valueLabels().size();
    }

    public <S extends Sampled> List<S> sampled(Class<S> kind) {
        return unknowns.sampled().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** Returns factor right - left, which the theorem claims to be non-negative for the factor 1. */
    public Scalar slack(BigFraction factor) {
        return right().times(Coefficient.of(factor)).minus(left());
    }

    /** Returns the same theorem with the reserve among its conditions. */
    public Implication withReserve() {
        return new Implication(
                unknowns, Stream.concat(conditions.stream(), reserve.stream()).toList(), List.of(), goal);
    }

    /** Returns the inequalities that make up the claim: two for an equation, and otherwise itself. */
    public List<Implication> directions() {
        return goal.directions().stream()
                .map(part -> new Implication(unknowns, conditions, reserve, part))
                .toList();
    }

    /** Returns the claim 1 ≤ 0 under the same conditions, which has a proof only if they contradict each other. */
    public Implication contradiction() {
        return new Implication(unknowns, conditions, reserve, Goal.ABSURD);
    }
}
