package org.proxlab.prove.internal.model;

import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.syntax.Range;

/**
 * A parameter of a theorem with its value.
 *
 * @param range what a sweep draws from, if anything
 * @param claimed for an {@code any} parameter, its whole range at the values of the earlier parameters
 */
public record TheoremParameter(
        String name,
        BigFraction value,
        @Nullable Interval range,
        @Nullable Range<BigFraction> claimed) {
    /** Returns an {@code any} parameter at its simplest value. */
    public static TheoremParameter any(String name, Range<BigFraction> claimed) {
        return new TheoremParameter(name, Ranges.simplest(claimed), Ranges.drawable(claimed), claimed);
    }

    public TheoremParameter at(BigFraction chosen) {
        return new TheoremParameter(name, chosen, range, claimed);
    }

    public boolean isOutOfRange() {
        return claimed != null
                ? !Ranges.contains(claimed, value)
                : range != null && (value.compareTo(range.low()) < 0 || value.compareTo(range.high()) > 0);
    }

    /** Returns the range over which the theorem is claimed, if it has one. */
    public @Nullable String rangeText() {
        return Objects.toString(claimed == null ? range : claimed.map(Fractions::text), null);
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
