package org.proxlab.claims.section5.proposition5_2;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.suprema.WeightProblem;
import org.proxlab.functions.suprema.SortedWeights;
import org.proxlab.sets.Simplex;

/** Formula (24) attains the maximum of problem (21). */
@Effort(tries = 120)
final class SortedWeightsMaximise extends Claim<WeightProblem> {
    SortedWeightsMaximise() {
        super("Proposition 5.2, (24)");
    }

    @Override
    protected WeightProblem instance(Draw draw) {
        return WeightProblem.draw(draw, 3);
    }

    @Override
    protected Comparison check(WeightProblem problem) {
        return solves(problem, problem.printedSolution());
    }

    private static Comparison solves(WeightProblem problem, double[] p) {
        return Comparison.equal(problem.phi(p), problem.directMaximum())
                .summedFrom(problem.size())
                .and(Comparison.equal(p, new Simplex().project(p)).summedFrom(1 / problem.mu()));
    }

    @Override
    protected List<Control<WeightProblem>> controls() {
        return List.of(new Control<>(
                "alpha in place of its square root",
                problem -> solves(
                        problem,
                        SortedWeights.weights(
                                Arrays.stream(problem.alpha()).map(a -> a * a).toArray(), problem.mu()))));
    }

    @Override
    protected Map<String, Predicate<WeightProblem>> branches() {
        return Map.of(
                "k = 0", problem -> problem.alpha().length > 1 && zeros(problem) == 0,
                "k > 0", problem -> zeros(problem) > 0);
    }

    private static long zeros(WeightProblem problem) {
        return Arrays.stream(problem.printedSolution()).filter(p -> p == 0).count();
    }
}
