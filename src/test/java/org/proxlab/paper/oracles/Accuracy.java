package org.proxlab.paper.oracles;

import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;

/** All that the properties of the paper allow for floating point. */
public final class Accuracy {
    /** The rounding of a sum of some thousand terms, relative to its size. */
    private static final double ROUNDING = 1e-12;

    /** A smooth function is flat at its minimum, so its values locate that to only half as many digits. */
    private static final double SEARCH_ERROR = Math.sqrt(ROUNDING);

    private Accuracy() {}

    /** Returns how far rounding may move a value of this size, whose terms are no larger than some hundreds. */
    public static double rounding(double size) {
        return ROUNDING * (100 + Math.abs(size));
    }

    /** Returns how far a search may miss a point of this size. */
    public static double searchError(double size) {
        return SEARCH_ERROR * (1 + Math.abs(size));
    }

    public static Offset<Double> withinRounding(double size) {
        return within(rounding(size));
    }

    public static Offset<Double> withinSearchError(double size) {
        return within(searchError(size));
    }
}
