package org.proxlab.sets;

/** The whole probability simplex, as an ambiguity set. */
record AllDistributions() implements AmbiguitySet {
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
