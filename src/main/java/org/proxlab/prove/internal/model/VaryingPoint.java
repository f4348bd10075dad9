package org.proxlab.prove.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Combination;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.syntax.Limits;

/** A point that depends on variables. Nothing is asked of any function until a {@link Substitution} gives them values. */
public final class VaryingPoint extends Combination<VaryingPoint.Part, Coefficient, VaryingPoint> {
    /** A term of the sum. */
    public sealed interface Part permits Variable, Fixed, Image, Answer {}

    record Fixed(Vector vector) implements Part {}

    /** The image under a linear map, under its adjoint, or under a projection. */
    record Image(Linear map, boolean adjoint, VaryingPoint argument) implements Part {}

    /** A gradient, a prox or an operator's output. The text is made from that of the argument. */
    record Answer(
            List<? extends Sampled> asked, UnaryOperator<Vector> map, UnaryOperator<String> text, VaryingPoint argument)
            implements Part {}

    private final int size;

    private VaryingPoint(Map<Part, Coefficient> terms) {
        super(terms);
        size = terms.keySet().stream()
                .mapToInt(part -> 1 + argument(part).map(inner -> inner.size).orElse(0))
                .sum();
        if (size > Limits.TOKENS_IN_A_LINE) {
            throw new IllegalArgumentException(
                    "a point that depends on an argument may have at most " + Limits.TOKENS_IN_A_LINE + " terms");
        }
    }

    public static VaryingPoint of(Part part) {
        return new VaryingPoint(new LinkedHashMap<>(Map.of(part, Rational.ONE)));
    }

    public static VaryingPoint of(Vector fixed) {
        return fixed.isZero() ? new VaryingPoint(new LinkedHashMap<>()) : of(new Fixed(fixed));
    }

    public VaryingPoint under(Linear map, boolean adjoint) {
        return of(new Image(map, adjoint, this));
    }

    /** Returns what a map that is not linear gives here, which asks these members. */
    public VaryingPoint through(List<? extends Sampled> asked, UnaryOperator<Vector> map, UnaryOperator<String> text) {
        return of(new Answer(asked, map, text, this));
    }

    /** Returns how many terms it has, with those of all arguments. */
    public int size() {
        return size;
    }

    public boolean isFixed() {
        return terms().keySet().stream().allMatch(Fixed.class::isInstance);
    }

    boolean isAffineIn(Variable variable) {
        return terms().keySet().stream()
                .allMatch(part -> part instanceof Image image
                        ? image.argument().isAffineIn(variable)
                        : part instanceof Fixed || part.equals(variable));
    }

    /** Returns c if this is c times the variable plus a fixed point. */
    Optional<Coefficient> slope(Variable variable) {
        return linearPart().terms().keySet().stream().allMatch(variable::equals)
                ? Optional.of(coefficient(variable))
                : Optional.empty();
    }

    VaryingPoint linearPart() {
        Map<Part, Coefficient> moving = new LinkedHashMap<>(terms());
        moving.keySet().removeIf(Fixed.class::isInstance);
        return new VaryingPoint(moving);
    }

    /** Returns a bound on the norm of the linear part of an affine map. */
    Coefficient norm(Domain domain) {
        Coefficient sum = Rational.ZERO;
        for (Map.Entry<Part, Coefficient> term : linearPart().terms().entrySet()) {
            Coefficient norm = term.getKey() instanceof Image image
                    ? image.map().norm().multiply(image.argument().norm(domain))
                    : Rational.ONE;
            sum = sum.add(domain.abs(term.getValue()).multiply(norm));
        }
        return sum;
    }

    /** Applies the adjoint of the linear part of an affine map, as the chain rule does. */
    Vector pullBack(Vector w, Unknowns unknowns) {
        Vector sum = Vector.ZERO;
        for (Map.Entry<Part, Coefficient> term : linearPart().terms().entrySet()) {
            Vector back = term.getKey() instanceof Image image
                    ? image.argument().pullBack(image.map().apply(w, !image.adjoint()), unknowns)
                    : w;
            sum = unknowns.plus(sum, term.getValue(), back);
        }
        return sum;
    }

    /** Returns the members that are asked at the variable, or at a sum that has it as a term. */
    Stream<Sampled> askedAt(Variable variable) {
        return terms().keySet().stream()
                .flatMap(part -> argument(part).stream().flatMap(inner -> inner.askedAt(variable, asked(part))));
    }

    /** Returns the same for this point as the argument of some members. */
    Stream<Sampled> askedAt(Variable variable, List<? extends Sampled> members) {
        return Stream.concat(terms().containsKey(variable) ? members.stream() : Stream.empty(), askedAt(variable));
    }

    /** The points of a map lie in another space than the argument of its adjoint. */
    private static List<? extends Sampled> asked(Part part) {
        if (part instanceof Image image) {
            return image.adjoint() ? List.of() : List.of(image.map());
        }
        return ((Answer) part).asked();
    }

    private static Optional<VaryingPoint> argument(Part part) {
        if (part instanceof Image image) {
            return Optional.of(image.argument());
        }
        return part instanceof Answer answer ? Optional.of(answer.argument()) : Optional.empty();
    }

    @Override
    protected VaryingPoint create(Map<Part, Coefficient> terms) {
        return new VaryingPoint(terms);
    }

    @Override
    protected Coefficient one() {
        return Rational.ONE;
    }
}
