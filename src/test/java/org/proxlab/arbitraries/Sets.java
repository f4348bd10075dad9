package org.proxlab.arbitraries;

import static net.jqwik.api.Arbitraries.just;
import static net.jqwik.api.Arbitraries.oneOf;
import static net.jqwik.api.Combinators.combine;
import static org.proxlab.arbitraries.Reals.between;
import static org.proxlab.arbitraries.Reals.vectors;

import net.jqwik.api.Arbitrary;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;
import org.proxlab.sets.Ball;
import org.proxlab.sets.Box;
import org.proxlab.sets.ConvexSet;
import org.proxlab.sets.L1Ball;

/** Convex sets. */
public final class Sets {
    private Sets() {}

    /** Compact, and with 0 in the interior, so that they meet every subspace. */
    public static Arbitrary<ConvexSet> aroundZero(int dimension) {
        Arbitrary<Double> room = between(0.5, 2);
        return oneOf(
                combine(vectors(dimension, between(-2, -0.5)), vectors(dimension, room))
                        .as(Box::new),
                combine(vectors(dimension, between(-1, 1)), room)
                        .as((centre, more) -> new Ball(centre, Vectors.norm(centre) + more)),
                room.map(L1Ball::new));
    }

    /** Closed convex subsets of the simplex, in every dimension. */
    public static Arbitrary<AmbiguitySet> ofDistributions() {
        return oneOf(
                just(AmbiguitySet.simplex()),
                between(0.05, 0.95).map(AmbiguitySet::cvar),
                between(0.05, 0.95).map(AmbiguitySet::totalVariation));
    }
}
