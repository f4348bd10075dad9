package org.proxlab.prove.internal.model;

import java.util.List;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Term;

/**
 * The claim that left ≤ right, or for an equation that left = right.
 *
 * @param minimands what left is the least of, if the theorem shows a {@code min}; left is then an unknown number that
 *     conditions hold below each of them
 */
public record Goal(Scalar left, Scalar right, List<Scalar> minimands, boolean equation) {
    /** The claim 1 ≤ 0. */
    public static final Goal ABSURD = new Goal(Scalar.of(Term.ONE), Scalar.ZERO, List.of());

    public Goal(Scalar left, Scalar right, List<Scalar> minimands) {
        this(left, right, minimands, false);
    }

    /** Returns the inequalities that make up the claim. */
    public List<Goal> directions() {
        return equation ? List.of(new Goal(left, right, minimands), new Goal(right, left, minimands)) : List.of(this);
    }
}
