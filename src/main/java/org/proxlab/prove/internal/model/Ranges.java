package org.proxlab.prove.internal.model;

import org.hipparchus.fraction.BigFraction;
import org.proxlab.prove.internal.algebra.Fractions;
import org.proxlab.prove.internal.syntax.Range;

/** Values in the range of an {@code any} parameter. */
public final class Ranges {
    private static final int WHOLE_VALUES_DRAWN = 8;
    private static final int REACH_OF_INFINITY = 10;
    private static final int MARGIN_AT_OPEN_END = 1_000;

    private Ranges() {}

    public static boolean contains(Range<BigFraction> range, BigFraction value) {
        return (range.low() == null || value.compareTo(range.low()) >= (range.lowOpen() ? 1 : 0))
                && (range.high() == null || range.high().compareTo(value) >= (range.highOpen() ? 1 : 0))
                && (!range.whole() || Fractions.isWhole(value));
    }

    /** Returns the value with the least denominator that is nearest to 0, or an end if the range is empty. */
    public static BigFraction simplest(Range<BigFraction> range) {
        BigFraction low = range.low();
        BigFraction high = range.high();
        if (contains(range, BigFraction.ZERO)) {
            return BigFraction.ZERO;
        }
        if (low == null || (high != null && high.signum() <= 0 && low.compareTo(high) < 0)) {
            return simplest(range.reversed().map(BigFraction::negate)).negate();
        }
        BigFraction floor = Fractions.floor(low);
        if (contains(range, floor) || (high != null && low.compareTo(high) >= 0)) {
            return low;
        }
        if (high == null || contains(range, floor.add(1))) {
            return floor.add(1);
        }
        // This is the continued fraction: what is left over the floor is turned upside down.
        Range<BigFraction> rest =
                new Range<>(low.equals(floor) ? null : low, range.lowOpen(), high, range.highOpen(), false).reversed();
        return floor.add(
                simplest(rest.map(end -> end.subtract(floor).reciprocal())).reciprocal());
    }

    /** Returns a bounded and closed part of the range. */
    public static TheoremParameter.Interval drawable(Range<BigFraction> range) {
        BigFraction centre = simplest(range);
        BigFraction reach = range.whole()
                ? new BigFraction(WHOLE_VALUES_DRAWN - 1)
                : centre.abs().add(BigFraction.ONE).multiply(REACH_OF_INFINITY);
        BigFraction low = range.low() == null ? centre.subtract(reach) : range.low();
        BigFraction high = range.high() == null ? centre.add(reach) : range.high();
        BigFraction margin = high.subtract(low).divide(MARGIN_AT_OPEN_END);
        return new TheoremParameter.Interval(
                range.lowOpen() ? low.add(margin) : low,
                range.highOpen() ? high.subtract(margin) : high,
                range.whole());
    }
}
