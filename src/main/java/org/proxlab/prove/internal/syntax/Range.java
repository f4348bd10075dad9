package org.proxlab.prove.internal.syntax;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The real or whole numbers between two ends. A missing end is infinite.
 *
 * @param <T> what an end is: an expression, a formula or a fraction
 */
public record Range<T>(
        @Nullable T low, boolean lowOpen, @Nullable T high, boolean highOpen, boolean whole) {
    public <U> Range<U> map(Function<T, U> end) {
        return new Range<>(
                low == null ? null : end.apply(low), lowOpen, high == null ? null : end.apply(high), highOpen, whole);
    }

    /** Returns the range with its ends exchanged, as a falling function needs it. */
    public Range<T> reversed() {
        return new Range<>(high, /* lowOpen= */ highOpen, low, /* highOpen= */ lowOpen, whole);
    }

    @Override
    public String toString() {
        String from = Objects.toString(low, "-inf");
        String to = Objects.toString(high, "inf");
        return whole ? from + ".." + to : (lowOpen ? "(" : "[") + from + ", " + to + (highOpen ? ")" : "]");
    }
}
