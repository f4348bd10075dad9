package org.proxlab.claims.section5;

import java.util.Arrays;
import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.suprema.BlockPoint;
import org.proxlab.claims.internal.fixtures.suprema.WeightProblem;
import org.proxlab.linear.Vectors;
import org.proxlab.sets.AmbiguitySet;

/** No mixture of the negative squared distances exceeds their maximum, and one attains it. */
final class MaxIsSupremumOverSimplex extends Claim<MaxIsSupremumOverSimplex.Instance> {
    record Instance(BlockPoint blocks, double[] p) {}

    MaxIsSupremumOverSimplex() {
        super("Section 5.1, (20)");
    }

    @Override
    protected Instance instance(Draw draw) {
        BlockPoint blocks = BlockPoint.draw(draw);
        return new Instance(blocks, WeightProblem.drawDistribution(draw, blocks.count()));
    }

    @Override
    protected Comparison check(Instance at) {
        return over(at, AmbiguitySet.simplex());
    }

    private static Comparison over(Instance at, AmbiguitySet set) {
        double[] alpha = at.blocks.alpha();
        double max = at.blocks.function().value(at.blocks.x());
        return Comparison.equal(
                        set.worstExpectation(Arrays.stream(alpha).map(a -> -a).toArray()), max)
                .and(Comparison.atMost(-Vectors.dot(at.p, alpha), max));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("a part of the simplex", at -> over(at, AmbiguitySet.cvar(0.5))));
    }
}
