package org.proxlab.models.dispersion;

import java.util.OptionalInt;
import org.proxlab.linear.Require;

/** The settings of the default search. The same settings give the same answer on any number of threads. */
public final class MultiStart {
    private static final MultiStart DEFAULTS = new MultiStart(1, OptionalInt.empty());

    private final long seed;
    private final OptionalInt starts;

    private MultiStart(long seed, OptionalInt starts) {
        this.seed = seed;
        this.starts = starts;
    }

    /** Returns seed 1, with thousands of starts on a small problem and fewer as it grows. */
    public static MultiStart defaults() {
        return DEFAULTS;
    }

    /** Sets the seed of the random starts. */
    public MultiStart withSeed(long seed) {
        return new MultiStart(seed, starts);
    }

    /** Sets the number of starts. Fewer are used if one of them reaches the upper bound. */
    public MultiStart withStarts(int starts) {
        return new MultiStart(seed, OptionalInt.of(Require.positive("the number of starts", starts)));
    }

    long seed() {
        return seed;
    }

    OptionalInt starts() {
        return starts;
    }
}
