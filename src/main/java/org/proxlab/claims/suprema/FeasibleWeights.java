package org.proxlab.claims.suprema;

import org.proxlab.check.Draw;

/** Problem (21) with any point of its simplex. */
record FeasibleWeights(WeightProblem problem, double[] p) {
    static FeasibleWeights draw(Draw draw) {
        WeightProblem problem = WeightProblem.draw(draw, 4);
        return new FeasibleWeights(problem, WeightProblem.drawDistribution(draw, problem.alpha().length));
    }
}
