package org.proxlab.claims.suprema;

import java.util.Arrays;
import org.proxlab.check.Draw;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;

/** An ambiguity set with its definition: what its members satisfy, and its worst expectation by duality. */
record Ambiguity(Kind kind, double parameter) {
    enum Kind {
        SIMPLEX,
        CVAR,
        TOTAL_VARIATION
    }

    static Ambiguity draw(Draw draw) {
        Kind kind = draw.oneOf("set", Kind.class);
        return new Ambiguity(kind, kind == Kind.SIMPLEX ? 0 : draw.between("level or radius", 0, 0.99));
    }

    AmbiguitySet set() {
        return switch (kind) {
            case SIMPLEX -> AmbiguitySet.simplex();
            case CVAR -> AmbiguitySet.cvar(parameter);
            case TOTAL_VARIATION -> AmbiguitySet.totalVariation(parameter);
        };
    }

    /** Returns the most by which p breaks a constraint. */
    double violation(double[] p) {
        double uniform = 1.0 / p.length;
        double own = switch (kind) {
            case SIMPLEX -> 0;
            case CVAR -> Vectors.maxNorm(p) - uniform / (1 - parameter);
            case TOTAL_VARIATION ->
                Arrays.stream(p).map(t -> Math.abs(t - uniform)).sum() / 2 - parameter;
        };
        return Math.max(
                own,
                Math.max(Math.abs(Vectors.sum(p) - 1), -Arrays.stream(p).min().orElseThrow()));
    }

    double worstExpectation(double[] costs) {
        double dearest = Double.NEGATIVE_INFINITY;
        for (double cost : costs) {
            dearest = Math.max(dearest, cost);
        }
        return switch (kind) {
            case SIMPLEX -> dearest;
            case CVAR -> tail(costs) / (1 - parameter);
            case TOTAL_VARIATION -> parameter * dearest + tail(costs);
        };
    }

    /** Returns the least of (1 - parameter) t + mean of max(0, cost - t), which is reached at one of the costs. */
    private double tail(double[] costs) {
        double least = Double.POSITIVE_INFINITY;
        for (double t : costs) {
            double excess = 0;
            for (double cost : costs) {
                excess += Math.max(0, cost - t);
            }
            least = Math.min(least, (1 - parameter) * t + excess / costs.length);
        }
        return least;
    }
}
