package org.proxlab.sets;

import java.util.List;
import org.proxlab.internal.CvarMixture;

/** The capped simplex whose worst expectation is the conditional value at risk. */
record Cvar(double level) implements AmbiguitySet, CvarMixture {
    Cvar {
        if (!(level >= 0 && level < 1)) {
            throw new IllegalArgumentException("the CVaR level must be at least 0 and below 1, but is " + level);
        }
    }

    @Override
    public List<Term> terms(int scenarios) {
        return List.of(new Term(1, cap(scenarios)));
    }

    @Override
    public boolean isPolytope() {
        return true;
    }

    @Override
    public void project(double[] x, double[] out) {
        ConvexSet.checkArguments(this, x, out);
        Filling.nearest(x, 1, cap(x.length), out);
    }

    @Override
    public void worstCase(double[] costs, double[] out) {
        ConvexSet.checkArguments(this, costs, out);
        Filling.greedy(costs, 1, cap(costs.length), out);
    }

    private double cap(int scenarios) {
        return 1 / ((1 - level) * scenarios);
    }
}
