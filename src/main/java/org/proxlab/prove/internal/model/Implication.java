package org.proxlab.prove.internal.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;

/**
 * A theorem at fixed parameters: the conditions imply left ≤ right, whatever the unknowns are.
 *
 * @param numbers the unknown numbers that were declared, by name
 * @param conditions the hypotheses, and the conditions of each member and minimiser
 * @param reserve further true conditions, which are costly and which the search takes up only if it fails without
 * @param minimands what left is the least of, if the theorem shows a {@code min}; left is then an unknown number that
 *     conditions hold below each of them
 * @param roundings the irrational constants, each with the fraction that stands for it
 */
public record Implication(
        List<TheoremParameter> parameters,
        Unknowns unknowns,
        Map<String, Scalar> numbers,
        List<Member> members,
        List<Minimiser> minimisers,
        List<Condition> conditions,
        List<Condition> reserve,
        Scalar left,
        Scalar right,
        List<Scalar> minimands,
        Map<String, BigFraction> roundings) {

    public int vectorCount() {
        return unknowns.vectorLabels().size();
    }

    /** Returns how many unknown numbers there are, counting the number 1. */
    public int valueCount() {
        return unknowns.valueLabels().size();
    }

    public <M extends Member> List<M> members(Class<M> kind) {
        return members.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Returns factor right - left, which the theorem claims to be non-negative for the factor 1. */
    public Scalar slack(BigFraction factor) {
        return right.times(factor).minus(left);
    }

    /** Returns the same theorem with the reserve among its conditions. */
    public Implication withReserve() {
        List<Condition> all =
                Stream.concat(conditions.stream(), reserve.stream()).toList();
        return new Implication(
                parameters, unknowns, numbers, members, minimisers, all, List.of(), left, right, minimands, roundings);
    }

    /** Returns the claim 1 ≤ 0 under the same conditions, which has a proof only if they contradict each other. */
    public Implication contradiction() {
        return new Implication(
                parameters,
                unknowns,
                numbers,
                members,
                minimisers,
                conditions,
                reserve,
                Scalar.of(Term.ONE),
                Scalar.ZERO,
                List.of(),
                roundings);
    }
}
