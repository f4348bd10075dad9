package org.proxlab.sets;

import org.proxlab.linear.Vectors;

/** A closed convex set of probability distributions on finitely many scenarios, as in Sections 5.2 and 6.1. */
public interface AmbiguitySet extends ConvexSet {
    /** Writes a distribution of the set with the largest expected cost to {@code out}, which may be {@code costs}. */
    void worstCase(double[] costs, double[] out);

    /** Returns a distribution of the set with the largest expected cost as a new vector. */
    default double[] worstCase(double[] costs) {
        double[] out = new double[costs.length];
        worstCase(costs, out);
        return out;
    }

    /** Returns the largest expected cost. */
    default double worstExpectation(double[] costs) {
        return Vectors.dot(worstCase(costs), costs);
    }

    /** Returns whether the set has finitely many corners and an exact worst case, as active-set methods need. */
    default boolean isPolytope() {
        return false;
    }

    @Override
    default AmbiguitySet forRun(int dimension) {
        return this;
    }

    /** Returns all distributions, whose worst expectation is the largest cost. */
    static AmbiguitySet simplex() {
        return new AllDistributions();
    }

    /**
     * Returns the distributions with p_i ≤ 1 / ((1 - level) N), for 0 ≤ level &lt; 1. Their worst expectation is the
     * conditional value at risk: the mean of the costliest share 1 - level of the scenarios.
     */
    static AmbiguitySet cvar(double level) {
        return new Cvar(level);
    }

    /** Returns the distributions p with Σ |p_i - 1/N| / 2 ≤ radius. From 1 - 1/N on, that is all of them. */
    static AmbiguitySet totalVariation(double radius) {
        return new TotalVariationBall(radius);
    }

    /**
     * Returns any subset of the probability simplex as an ambiguity set. Its worst case is found by repeated projection,
     * to 1e-11 of the range of the costs, or else a {@link NotConvergedException} is thrown. A projection that is not a
     * distribution is refused.
     */
    static AmbiguitySet of(ConvexSet subsetOfSimplex) {
        return subsetOfSimplex instanceof AmbiguitySet known ? known : new ProjectedAmbiguity(subsetOfSimplex);
    }
}
