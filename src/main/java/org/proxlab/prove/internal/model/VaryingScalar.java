package org.proxlab.prove.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Combination;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Scalar;

/** A scalar that depends on variables, through values of functions and inner products. */
public final class VaryingScalar extends Combination<VaryingScalar.Part, Coefficient, VaryingScalar> {
    /** A term of the sum. */
    public sealed interface Part {
        List<VaryingPoint> arguments();
    }

    public record Fixed(Scalar scalar) implements Part {
        @Override
        public List<VaryingPoint> arguments() {
            return List.of();
        }
    }

    /** The value of a function, or with a step that of its Moreau envelope. */
    public record Call(
            UnknownFunction function,
            VaryingPoint argument,
            @Nullable Coefficient step) implements Part {
        @Override
        public List<VaryingPoint> arguments() {
            return List.of(argument);
        }

        boolean isSmooth() {
            return step != null || function.traits().differentiable();
        }
    }

    public record Product(VaryingPoint left, VaryingPoint right) implements Part {
        @Override
        public List<VaryingPoint> arguments() {
            return List.of(left, right);
        }
    }

    public static final VaryingScalar ZERO = new VaryingScalar(new LinkedHashMap<>());

    private VaryingScalar(Map<Part, Coefficient> terms) {
        super(terms);
    }

    public static VaryingScalar of(Part part) {
        return new VaryingScalar(new LinkedHashMap<>(Map.of(part, Rational.ONE)));
    }

    /** Returns the terms of one kind, with their weights. */
    <P extends Part> Map<P, Coefficient> terms(Class<P> kind) {
        Map<P, Coefficient> some = new LinkedHashMap<>();
        terms().forEach((part, weight) -> {
            if (kind.isInstance(part)) {
                some.put(kind.cast(part), weight);
            }
        });
        return some;
    }

    public Stream<VaryingPoint> arguments() {
        return terms().keySet().stream().flatMap(part -> part.arguments().stream());
    }

    /** Returns the members that are asked at the variable, or at a sum that has it as a term. */
    List<Sampled> askedAt(Variable variable) {
        return terms().keySet().stream()
                .flatMap(part -> part.arguments().stream()
                        .flatMap(argument -> argument.askedAt(
                                variable, part instanceof Call call ? List.of(call.function()) : List.of())))
                .distinct()
                .toList();
    }

    @Override
    protected VaryingScalar create(Map<Part, Coefficient> terms) {
        return new VaryingScalar(terms);
    }

    @Override
    protected Coefficient one() {
        return Rational.ONE;
    }
}
