package org.proxlab.sets;

import java.util.List;
import org.proxlab.internal.CvarMixture;

/** The whole probability simplex, as an ambiguity set. */
record AllDistributions() implements AmbiguitySet, CvarMixture {
    @Override
    public List<Term> terms(int scenarios) {
        return List.of(new Term(1, Double.POSITIVE_INFINITY));
    }

    @Override
    public boolean isPolytope() {
        return true;
    }

    @Override
    public void project(double[] x, double[] out) {
        ConvexSet.checkArguments(this, x, out);
        Filling.nearest(x, 1, 1, out);
    }

    @Override
    public void worstCase(double[] costs, double[] out) {
        ConvexSet.checkArguments(this, costs, out);
        Filling.greedy(costs, 1, 1, out);
    }
}
