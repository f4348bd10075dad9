package org.proxlab.claims.suprema;

import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;

/** An ambiguity set, and one number for each scenario. */
record Scenarios(Ambiguity ambiguity, double[] values) {
    static Scenarios draw(Draw draw) {
        return new Scenarios(Ambiguity.draw(draw), draw.vector("values", draw.integer("N", 1, 10), 2));
    }

    /** States that p lies in the set and has the largest expectation of the costs. */
    Comparison isWorstCase(double[] p, double[] costs) {
        return Comparison.equal(Math.max(0, ambiguity.violation(p)), 0)
                .summedFrom(1)
                .and(Comparison.equal(Vectors.dot(p, costs), ambiguity.worstExpectation(costs))
                        .summedFrom(Vectors.maxNorm(costs), Vectors.maxNorm(values)));
    }

    AmbiguitySet smallerSet() {
        return new Ambiguity(ambiguity.kind(), 0.99 * ambiguity.parameter()).set();
    }
}
