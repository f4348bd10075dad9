package org.proxlab.claims.section5.proposition5_2;

import static org.proxlab.check.PreciseComparison.precise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.proxlab.check.Comparison;
import org.proxlab.check.Draw;
import org.proxlab.check.PreciseComparison;
import org.proxlab.check.Refutation;
import org.proxlab.claims.internal.fixtures.suprema.CutOffIndex;
import org.proxlab.claims.internal.fixtures.suprema.WeightProblem;

/** With alpha = (1, 0) the set in (23) is empty, so there is no k. */
final class SortedWeightsWithZeroDistance extends Refutation<WeightProblem> {
    SortedWeightsWithZeroDistance() {
        super("Proposition 5.2, (23)");
    }

    @Override
    protected WeightProblem instance(Draw draw) {
        return new WeightProblem(draw.given("alpha", new double[] {1, 0}), draw.between("mu", 0.01, 0.49));
    }

    @Override
    protected Comparison check(WeightProblem problem) {
        double[] roots = Arrays.stream(problem.alpha()).map(Math::sqrt).toArray();
        long candidates = IntStream.range(0, roots.length)
                .filter(i -> (roots.length - i - 2 * problem.mu()) * roots[i]
                        < Arrays.stream(roots).skip(i).sum())
                .count();
        return Comparison.atMost(1, (double) candidates).at("the size of the set");
    }

    @Override
    protected PreciseComparison confirm(WeightProblem problem) {
        return PreciseComparison.atMost(
                precise(1), precise(CutOffIndex.of(problem).candidates()));
    }
}
