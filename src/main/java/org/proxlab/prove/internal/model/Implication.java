package org.proxlab.prove.internal.model;

import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Scalar;

/**
 * A theorem at fixed parameters: the conditions imply left ≤ right, whatever the unknowns are.
 *
 * @param numbers the unknown numbers that were declared, by name
 * @param conditions the hypotheses, and the conditions of each member and minimiser
 * @param minimands what left is the least of, if the theorem shows a {@code min}; left is then an unknown number that
 *     conditions hold below each of them
 * @param roundings the irrational constants, each with the fraction that stands for it
 */
public record Implication(
        List<Parameter> parameters,
        Unknowns unknowns,
        Map<String, Scalar> numbers,
        List<Member> members,
        List<Minimiser> minimisers,
        List<Condition> conditions,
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
}
