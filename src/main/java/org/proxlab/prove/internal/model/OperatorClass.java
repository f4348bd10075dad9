package org.proxlab.prove.internal.model;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Coefficient;
import org.proxlab.prove.internal.algebra.Rational;
import org.proxlab.prove.internal.algebra.Sign;

/** A class of operators, by its constants. A trait that it lacks, or that another of its traits implies, is null. */
public record OperatorClass(
        @Nullable Coefficient monotonicity,
        @Nullable Coefficient cocoercivity,
        @Nullable Coefficient lipschitz) {
    /** Returns the class, and requires that it has members. */
    public static OperatorClass of(
            @Nullable Coefficient monotonicity,
            @Nullable Coefficient cocoercivity,
            @Nullable Coefficient lipschitz,
            Domain domain) {
        Supplier<String> empty = () -> "no operator has these traits; make M at most L, and at most 1 / B";
        Coefficient m = Objects.requireNonNullElse(monotonicity, Rational.ZERO);
        if (lipschitz != null) {
            domain.require(lipschitz.subtract(m), Sign.NON_NEGATIVE, empty);
        }
        if (cocoercivity == null || cocoercivity.isZero()) {
            return new OperatorClass(cocoercivity == null ? monotonicity : m, null, lipschitz);
        }
        Coefficient greatestSlope = domain.reciprocal(cocoercivity);
        domain.require(greatestSlope.subtract(m), Sign.NON_NEGATIVE, empty);
        boolean implied = lipschitz != null && domain.isKnown(lipschitz.subtract(greatestSlope), Sign.NON_NEGATIVE);
        return new OperatorClass(m.isZero() ? null : m, cocoercivity, implied ? null : lipschitz);
    }

    public boolean singleValued() {
        return cocoercivity != null || lipschitz != null;
    }

    public boolean hasOneTrait() {
        return Stream.of(monotonicity, cocoercivity, lipschitz)
                        .filter(Objects::nonNull)
                        .count()
                == 1;
    }

    /** Returns the least slope that a member on a line can have. */
    public Coefficient leastSlope() {
        if (monotonicity != null) {
            return monotonicity;
        }
        return cocoercivity != null
                ? Rational.ZERO
                : Objects.requireNonNull(lipschitz).negate();
    }

    /** Returns the greatest slope that a member on a line can have, or null if there is none. */
    public @Nullable Coefficient greatestSlope() {
        return lipschitz != null || cocoercivity == null ? lipschitz : cocoercivity.reciprocal();
    }
}
