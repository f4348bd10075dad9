package org.proxlab.claims.penalty;

import org.proxlab.check.Draw;

/** Global minimisers for a weight and for a larger one. */
record TwoStages(Landscape landscape, Landscape.Stage earlier, Landscape.Stage later) {
    static TwoStages draw(Draw draw) {
        Landscape landscape = Landscape.draw(draw);
        double weight = draw.logBetween("lambda_k", 0.01, 1000);
        double next = weight * draw.logBetween("growth", 1.01, 100);
        return new TwoStages(landscape, landscape.minimise(weight), landscape.minimise(next));
    }

    TwoStages reversed() {
        return new TwoStages(landscape, later, earlier);
    }

    /** Returns the size of the terms in q, times the factor by which the proofs magnify an error in it. */
    double size() {
        return Landscape.size() * (later.weight() + earlier.weight()) / Math.abs(later.weight() - earlier.weight());
    }
}
