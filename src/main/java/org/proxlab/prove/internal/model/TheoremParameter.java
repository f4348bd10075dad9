package org.proxlab.prove.internal.model;

import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Fractions;

/** A parameter of a theorem with its value, and the range over which the theorem is claimed, if it has one. */
public record TheoremParameter(
        String name, BigFraction value, @Nullable Interval range) {
    public boolean isOutOfRange() {
        return range != null && (value.compareTo(range.low()) < 0 || value.compareTo(range.high()) > 0);
    }

    /** The whole or real numbers from low to high, both included. */
    public record Interval(BigFraction low, BigFraction high, boolean whole) {
        @Override
        public String toString() {
            return whole
                    ? Fractions.text(low) + ".." + Fractions.text(high)
                    : "[" + Fractions.text(low) + ", " + Fractions.text(high) + "]";
        }
    }
}
