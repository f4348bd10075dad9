package org.proxlab.prove.internal.model;

import java.util.List;
import java.util.Optional;
import org.proxlab.prove.internal.algebra.Vector;

/** An unknown function, operator, linear map or subspace, with all that was asked of it. */
public sealed interface Sampled permits UnknownFunction, UnknownOperator, Linear {
    String name();

    /** Returns the points at which it was asked. */
    List<Vector> points();

    /** Returns a call such as T(p), at a solution p, that may give another value than the one that the solution has. */
    default Optional<String> askedAtSolution() {
        return Optional.empty();
    }

    /** Returns what every member of the class satisfies at the samples. A proof may use any of it. */
    List<Condition> conditions();

    /** Returns about how many multipliers the conditions need, without making them. */
    int multipliers();
}
