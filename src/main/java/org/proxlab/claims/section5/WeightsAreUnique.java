package org.proxlab.claims.section5;

import java.util.Arrays;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.suprema.FeasibleWeights;
import org.proxlab.claims.internal.fixtures.suprema.WeightProblem;
import org.proxlab.linear.Vectors;

/** For positive alpha any other p loses at least 2 mu min(alpha) |p - solution|², so (21) has one solution. */
@Sharp
final class WeightsAreUnique extends Claim<FeasibleWeights> {
    WeightsAreUnique() {
        super("Section 5.1, (21)");
    }

    @Override
    protected FeasibleWeights instance(Draw draw) {
        return FeasibleWeights.draw(draw);
    }

    @Override
    protected Comparison check(FeasibleWeights at) {
        WeightProblem problem = at.problem();
        double[] solution = problem.printedSolution();
        double least = Arrays.stream(problem.alpha()).min().orElseThrow();
        return Comparison.atMost(
                        2 * problem.mu() * least * Vectors.squaredDistance(at.p(), solution),
                        problem.phi(solution) - problem.phi(at.p()))
                .summedFrom(problem.size());
    }
}
