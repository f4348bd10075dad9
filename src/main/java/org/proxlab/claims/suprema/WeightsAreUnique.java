package org.proxlab.claims.suprema;

import java.util.Arrays;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.linear.Vectors;

/** For positive alpha any other p loses at least 2 mu min(alpha) |p - solution|², so (21) has one solution. */
final class WeightsAreUnique extends Claim<WeightsAreUnique.Instance> {
    record Instance(WeightProblem problem, double[] p) {}

    WeightsAreUnique() {
        super("Section 5.1, (21)");
    }

    @Override
    protected Instance instance(Draw draw) {
        WeightProblem problem = WeightProblem.draw(draw, 4);
        return new Instance(problem, WeightProblem.drawDistribution(draw, problem.alpha().length));
    }

    @Override
    protected Comparison check(Instance at) {
        WeightProblem problem = at.problem;
        double[] solution = problem.printedSolution();
        double least = Arrays.stream(problem.alpha()).min().orElseThrow();
        return Comparison.atMost(
                        2 * problem.mu() * least * Vectors.squaredDistance(at.p, solution),
                        problem.phi(solution) - problem.phi(at.p))
                .summedFrom(problem.size());
    }

    @Override
    protected boolean sharp() {
        return true;
    }
}
