package org.proxlab.prove.internal.model;

import java.util.Objects;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A class of operators, by its constants. A trait that it lacks, or that another of its traits implies, is null. */
public record OperatorClass(
        @Nullable BigFraction monotonicity,
        @Nullable BigFraction cocoercivity,
        @Nullable BigFraction lipschitz) {

    public OperatorClass {
        if (cocoercivity != null && cocoercivity.signum() == 0) {
            monotonicity = monotonicity == null ? BigFraction.ZERO : monotonicity;
            cocoercivity = null;
        }
        if (monotonicity != null
                && ((lipschitz != null && monotonicity.compareTo(lipschitz) > 0)
                        || (cocoercivity != null && monotonicity.compareTo(cocoercivity.reciprocal()) > 0))) {
            throw new IllegalArgumentException("no operator has these traits; make M at most L, and at most 1 / B");
        }
        if (cocoercivity != null && monotonicity != null && monotonicity.signum() == 0) {
            monotonicity = null;
        }
        if (cocoercivity != null && lipschitz != null && lipschitz.compareTo(cocoercivity.reciprocal()) >= 0) {
            lipschitz = null;
        }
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
    public BigFraction leastSlope() {
        if (monotonicity != null) {
            return monotonicity;
        }
        return cocoercivity != null
                ? BigFraction.ZERO
                : Objects.requireNonNull(lipschitz).negate();
    }

    /** Returns the greatest slope that a member on a line can have, or null if there is none. */
    public @Nullable BigFraction greatestSlope() {
        return lipschitz != null || cocoercivity == null ? lipschitz : cocoercivity.reciprocal();
    }
}
