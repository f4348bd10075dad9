package org.proxlab.prove.internal.model;

import java.util.List;
import java.util.Optional;
import org.proxlab.prove.internal.algebra.Scalar;
import org.proxlab.prove.internal.algebra.Vector;

/**
 * One property of a function: what a proof may use of it, and what an example needs to have it. docs/architecture.md says
 * how to add one.
 */
public interface FunctionTrait {
    /** Returns the conditions that belong to sample i. Every function with the trait meets them. */
    List<Condition> conditions(UnknownFunction f, int i);

    /** Returns further true conditions, which are costly. */
    default List<Condition> reserve(UnknownFunction f) {
        return List.of();
    }

    /** Returns about how many multipliers the pairs of so many samples need. */
    default int multipliers(int samples) {
        return 0;
    }

    /** Returns the gradient at a new point, if the samples so far determine it. */
    default Optional<Vector> gradient(UnknownFunction f, Vector x) {
        return Optional.empty();
    }

    /** Returns the value at a new point, if that and the samples so far determine it. */
    default Optional<Scalar> value(UnknownFunction f, Vector x, Vector gradient, Sample.Origin origin) {
        return Optional.empty();
    }

    /** Returns what else must not be negative on an example, for the function that is built from it to have the trait. */
    default List<Scalar> realisation(UnknownFunction f) {
        return List.of();
    }

    /** Returns the sentence that defines that function from the rows x_i, g_i and f_i, unless it is the usual maximum. */
    default Optional<String> definition(UnknownFunction f) {
        return Optional.empty();
    }

    /** Returns why the conditions admit samples that no function has, as in "which is Lipschitz and not convex". */
    default Optional<String> gap(UnknownFunction f) {
        return Optional.empty();
    }
}
