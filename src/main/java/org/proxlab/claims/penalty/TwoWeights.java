package org.proxlab.claims.penalty;

import org.proxlab.check.Draw;

/** Global minimisers for a weight and for a larger one. */
record TwoWeights(PenaltyProblem problem, PenaltyProblem.Minimiser earlier, PenaltyProblem.Minimiser later) {
    static TwoWeights draw(Draw draw) {
        PenaltyProblem problem = PenaltyProblem.draw(draw);
        double weight = draw.logBetween("lambda_k", 0.01, 1000);
        double next = weight * draw.logBetween("growth", 1.01, 100);
        return new TwoWeights(problem, problem.minimise(weight), problem.minimise(next));
    }

    TwoWeights reversed() {
        return new TwoWeights(problem, later, earlier);
    }

    /** Returns the size of the terms in q, times the factor by which the proofs magnify an error in it. */
    double size() {
        return PenaltyProblem.size()
                * (later.weight() + earlier.weight())
                / Math.abs(later.weight() - earlier.weight());
    }
}
