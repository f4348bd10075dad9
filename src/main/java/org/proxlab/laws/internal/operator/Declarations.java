package org.proxlab.laws.internal.operator;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What an operator says about itself.
 *
 * @param shape the lengths of the axes of x, each of which may be {@link #ANY_LENGTH}
 * @param rho the modulus of weak convexity; if it is empty, the validator finds it from the values, or without them takes 0
 * @param tolerance the relative accuracy of the prox, or 0; a tolerance in the options takes its place
 */
public record Declarations(
        List<Integer> shape,
        List<NumberType> numberTypes,
        OptionalDouble rho,
        double tolerance,
        Set<Feature> features) {
    public static final int ANY_LENGTH = -1;

    /** What sets an operator apart from a plain pair of value and prox. */
    public enum Feature {
        LIPSCHITZ,
        GRADIENT,
        PROX_CONJUGATE,
        /** The step may be an array, with one step for each entry of x. */
        VECTOR_STEPS,
        /** The prox can write to an array that the caller supplies, which may be x. */
        OUT,
        WITHOUT_VALUE,
        /** The first axis of x runs over samples, which the prox treats one by one. */
        BATCHED,
        /** The derivative of the prox is known, by automatic differentiation. */
        DIFFERENTIABLE,
        /** Each new shape of x is costly, since the operator is compiled for it. */
        COMPILED,
        /** The operator did not list float32, but its framework uses that unless told otherwise. */
        IMPLIED_FLOAT32
    }

    public Declarations {
        shape = List.copyOf(shape);
        numberTypes = List.copyOf(numberTypes);
        features = Set.copyOf(features);
        if (shape.stream().anyMatch(length -> length < 1 && length != ANY_LENGTH)) {
            throw new IllegalArgumentException("each length of the shape must be positive, but the shape is " + shape);
        }
        if (numberTypes.isEmpty()) {
            throw new IllegalArgumentException("at least one number type is needed");
        }
        if (!(rho.orElse(0) >= 0)) {
            throw new IllegalArgumentException("rho must be 0, positive or infinite, but is " + rho.orElse(0));
        }
    }

    /** Returns the declarations of a function of one vector of doubles. */
    public static Declarations ofVector(OptionalInt dimension, double rho, double tolerance, Set<Feature> features) {
        if (dimension.orElse(1) < 1) {
            throw new IllegalArgumentException("the dimension must be positive, but is " + dimension.orElse(1));
        }
        List<Integer> shape = List.of(dimension.orElse(ANY_LENGTH));
        return new Declarations(shape, List.of(NumberType.FLOAT64), OptionalDouble.of(rho), tolerance, features);
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }
}
