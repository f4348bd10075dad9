package org.proxlab.prove.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Sign;

/**
 * A class of closed proper functions.
 *
 * @param lower f - lower |x|²/2 is convex; negative for a weakly convex function, and null if no such number is known
 * @param upper upper |x|²/2 - f is convex; null if f is not smooth
 * @param convex whether lower is known not to be negative
 */
public record FunctionClass(
        @Nullable Coefficient lower, @Nullable Coefficient upper, boolean convex, List<FunctionTrait> all) {
    /** Makes a trait if a declaration has it. It is given the class with its bounds on the curvature, and no traits yet. */
    private record Reader(BiFunction<GivenTraits, FunctionClass, Optional<FunctionTrait>> read, List<String> forms) {}

    private static final List<Reader> READERS = List.of(
            new Reader(CurvatureTrait::of, List.of("convex", "strongly convex M", "weakly convex RHO", "smooth L")),
            new Reader(LipschitzTrait::of, List.of("lipschitz G")),
            new Reader(IndicatorTrait::of, List.of("indicator")),
            new Reader(DiameterTrait::of, List.of("diameter D")),
            new Reader(QuadraticTrait::of, List.of("quadratic")),
            new Reader(IsotropicTrait::of, List.of()));

    static List<String> forms() {
        return READERS.stream().flatMap(reader -> reader.forms().stream()).toList();
    }

    /** Returns the class, and requires that it has members. */
    public static FunctionClass of(GivenTraits given) {
        Coefficient lower = given.greatest("convex", "strongly convex", "indicator");
        if (lower == null) {
            Coefficient concavity = given.least("weakly convex", "smooth");
            lower = concavity == null ? null : concavity.negate();
        }
        Coefficient upper = given.least("smooth");
        boolean convex = lower != null && given.domain().isKnown(lower, Sign.NON_NEGATIVE);
        FunctionClass bounds = new FunctionClass(lower, upper, convex, List.of());
        return new FunctionClass(
                lower,
                upper,
                convex,
                READERS.stream()
                        .flatMap(reader -> reader.read().apply(given, bounds).stream())
                        .toList());
    }

    public <T extends FunctionTrait> Optional<T> trait(Class<T> kind) {
        return first(trait -> Optional.of(trait).filter(kind::isInstance).map(kind::cast));
    }

    /** Returns the first answer that a trait gives. */
    public <T> Optional<T> first(Function<FunctionTrait, Optional<T>> question) {
        return all.stream().flatMap(trait -> question.apply(trait).stream()).findFirst();
    }

    /** Returns the bound on every subgradient, or null if there is none. */
    public @Nullable Coefficient lipschitz() {
        return trait(LipschitzTrait.class).map(LipschitzTrait::bound).orElse(null);
    }

    public boolean indicator() {
        return trait(IndicatorTrait.class).isPresent();
    }

    public boolean differentiable() {
        return upper != null || trait(QuadraticTrait.class).isPresent();
    }

    /** Returns whether the curvature is fixed, so that one sample determines the whole function. */
    public boolean isotropic() {
        return lower != null && lower.equals(upper);
    }
}
