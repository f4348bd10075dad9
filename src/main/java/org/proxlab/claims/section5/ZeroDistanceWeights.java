package org.proxlab.claims.section5;

import java.util.Arrays;
import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.suprema.WeightProblem;
import org.proxlab.linear.Vectors;

/** If alpha_i = 0, then e_i solves problem (21). */
@Effort(tries = 100)
final class ZeroDistanceWeights extends Claim<ZeroDistanceWeights.Instance> {
    record Instance(WeightProblem problem, int index) {}

    ZeroDistanceWeights() {
        super("Section 5.1, (21)");
    }

    @Override
    protected Instance instance(Draw draw) {
        WeightProblem problem = WeightProblem.draw(draw, 3);
        return new Instance(problem, draw.integer("the index set to 0", 0, problem.alpha().length - 1));
    }

    @Override
    protected Comparison check(Instance at) {
        return withEntry(at, 0);
    }

    private static Comparison withEntry(Instance at, double entry) {
        double[] alpha = at.problem.alpha().clone();
        alpha[at.index] = entry;
        double[] corner = new double[alpha.length];
        corner[at.index] = 1;
        WeightProblem changed = new WeightProblem(alpha, at.problem.mu());
        return Comparison.equal(changed.phi(corner), changed.directMaximum()).summedFrom(Vectors.maxNorm(alpha));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>(
                "alpha_i merely the least",
                at -> withEntry(
                        at, 0.9 * Arrays.stream(at.problem.alpha()).min().orElseThrow())));
    }
}
