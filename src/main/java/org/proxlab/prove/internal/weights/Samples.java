package org.proxlab.prove.internal.weights;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.proxlab.prove.internal.algebra.Polynomial;
import org.proxlab.prove.internal.algebra.Vector;
import org.proxlab.prove.internal.signs.Region;
import org.proxlab.prove.internal.signs.Valuation;

/** The few values of the parameters at which a pencil is tested. Where finished weights fail, that value joins them. */
final class Samples {
    private static final double GAP = 1e-15;
    private static final int MOST_ADDED = 8;

    private final List<Valuation> typical;
    private final Deque<Valuation> added = new ArrayDeque<>();

    Samples(Region region) {
        this.typical = region.typical();
    }

    List<Valuation> typical() {
        return typical;
    }

    /** Returns the values at which weights have failed, latest first. */
    List<Valuation> added() {
        return List.copyOf(added);
    }

    void add(Valuation at) {
        if (added.size() < MOST_ADDED && !added.contains(at)) {
            added.push(at);
        }
    }

    /** Returns a value at which the pencil has no solution. */
    Optional<Valuation> against(Pencil pencil) {
        return Stream.concat(added.stream(), typical.stream())
                .filter(at -> new Trial(pencil, at, GAP).margin() == Trial.Margin.NONE)
                .findFirst();
    }

    /** Returns the pencil with these entries at zero, if it still has a solution at every value. */
    Optional<Pencil> narrowed(Pencil pencil, List<Vector> zeros) {
        return unlessTooLarge(() -> pencil.imposing(zeros))
                .filter(narrower -> against(narrower).isEmpty());
    }

    Trial atFirstTypical(Pencil pencil) {
        return new Trial(pencil, typical.get(0), GAP);
    }

    /** A way on which the formulas outgrow the limits is given up. */
    static <T> Optional<T> unlessTooLarge(Supplier<Optional<T>> work) {
        try {
            return work.get();
        } catch (Polynomial.TooLarge tooLarge) {
            return Optional.empty();
        }
    }
}
