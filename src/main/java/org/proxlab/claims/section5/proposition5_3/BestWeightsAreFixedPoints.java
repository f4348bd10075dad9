package org.proxlab.claims.section5.proposition5_3;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.claims.internal.fixtures.suprema.AffineInstance;
import org.proxlab.linear.Vectors;

/** Weights have the largest envelope exactly when c = P(c + gamma (A y_c + b)), for any gamma &gt; 0. */
final class BestWeightsAreFixedPoints extends Claim<BestWeightsAreFixedPoints.Instance> {
    record Instance(AffineInstance data, double gamma) {}

    BestWeightsAreFixedPoints() {
        super("Proposition 5.3, (27)");
    }

    @Override
    protected Instance instance(Draw draw) {
        return new Instance(AffineInstance.draw(draw), draw.logBetween("gamma", 0.01, 100));
    }

    /** The library's maximiser is a fixed point, and the fixed point built into the instance leaves no duality gap. */
    @Override
    protected Comparison check(Instance at) {
        AffineInstance data = at.data;
        return isFixed(at, data.function().proxWeights(data.x(), data.mu()))
                .and(Comparison.equal(data.function().dualityGap(data.x(), data.mu(), data.weights()), 0)
                        .summedFrom(data.costSize()));
    }

    private static Comparison isFixed(Instance at, double[] c) {
        AffineInstance data = at.data;
        double[] image = data.set().project(Vectors.combine(1, c, at.gamma, data.costs(data.memberProx(c))));
        // A duality gap of rounding size lets the squared move be gamma times as much.
        return Comparison.equal(Vectors.squaredDistance(c, image), 0).summedFrom(at.gamma * data.costSize());
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>(
                "the worst case at x itself",
                at -> isFixed(at, at.data.function().worstCase(at.data.x()))));
    }
}
