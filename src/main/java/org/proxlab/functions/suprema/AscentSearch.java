package org.proxlab.functions.suprema;

import org.proxlab.linear.Vectors;

/** Finds the weights by {@link ParameterAscent}, which needs nothing of the ambiguity set but its projection. */
final class AscentSearch implements WeightSearch {
    private final AffinePieces pieces;
    private double[] weights;

    AscentSearch(AffinePieces pieces) {
        this.pieces = pieces;
        this.weights = pieces.centralWeights();
    }

    @Override
    public double value(double[] x) {
        return pieces.value(x);
    }

    @Override
    public void prox(double[] x, double mu, double[] out) {
        double[] y = new double[x.length];
        weights = ParameterAscent.maximise(
                pieces.set(), p -> costsAtProx(x, mu, p, y), weights, ParameterAscent.DEFAULT_TOLERANCE);
        pieces.memberProx(x, mu, weights, y);
        Vectors.copy(y, out);
    }

    private double[] costsAtProx(double[] x, double mu, double[] p, double[] y) {
        pieces.memberProx(x, mu, p, y);
        return pieces.costs(y);
    }

    @Override
    public double[] weights() {
        return weights;
    }
}
