package org.proxlab.claims.section5.proposition5_2;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.suprema.CutOffIndex;
import org.proxlab.claims.internal.fixtures.suprema.WeightProblem;
import org.proxlab.functions.suprema.SortedWeights;
import org.proxlab.linear.Vectors;

/** The index k exists, and the proof's multipliers tau and eta satisfy the conditions (45) at the weights (24). */
@Effort(tries = 100)
final class SortedWeightsKkt extends Claim<WeightProblem> {
    SortedWeightsKkt() {
        super("Proposition 5.2, (45)");
    }

    @Override
    protected WeightProblem instance(Draw draw) {
        return WeightProblem.draw(draw, 12);
    }

    @Override
    protected Comparison check(WeightProblem problem) {
        return conditionsAt(problem, problem.printedSolution());
    }

    private static Comparison conditionsAt(WeightProblem problem, double[] p) {
        double minusTau = CutOffIndex.of(problem).level().square().toDouble();
        Comparison total = Comparison.equal(Vectors.sum(p), 1).summedFrom(p.length / problem.mu());
        return total.and(Comparison.forAll("i", 0, p.length - 1, i -> {
            double eta = -problem.partial(i, p[i]) - minusTau;
            // Both are non-negative, and one vanishes.
            return Comparison.equal(Math.min(p[i], eta / minusTau), 0)
                    .summedFrom(1 / (problem.mu() * (1 - 2 * problem.mu())));
        }));
    }

    @Override
    protected List<Control<WeightProblem>> controls() {
        return List.of(new Control<>(
                "the weights of a step 1% short",
                problem -> conditionsAt(problem, SortedWeights.weights(problem.alpha(), 0.99 * problem.mu()))));
    }
}
