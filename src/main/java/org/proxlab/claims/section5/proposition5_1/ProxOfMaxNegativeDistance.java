package org.proxlab.claims.section5.proposition5_1;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Oracles;
import org.proxlab.claims.internal.fixtures.suprema.BlockPoint;
import org.proxlab.functions.suprema.SortedWeights;
import org.proxlab.linear.Vectors;

/** The printed formula, with the weights of Proposition 5.2, is the prox of function (20). */
final class ProxOfMaxNegativeDistance extends Claim<ProxOfMaxNegativeDistance.Instance> {
    record Instance(BlockPoint blocks, double mu) {}

    ProxOfMaxNegativeDistance() {
        super("Proposition 5.1");
    }

    @Override
    protected Instance instance(Draw draw) {
        return new Instance(BlockPoint.draw(draw), draw.between("mu", 0.001, 0.49));
    }

    @Override
    protected Comparison check(Instance at) {
        return isProx(at, SortedWeights.prox(at.blocks.centres(), at.blocks.x(), at.mu));
    }

    /** The cheapest way to make f(y) = -t² moves each nearer block straight out to t, which leaves one unknown. */
    private static Comparison isProx(Instance at, double[] y) {
        double[] distances = Arrays.stream(at.blocks.alpha()).map(Math::sqrt).toArray();
        double least = at.blocks.leastDistance();
        double furthest = 2 * least / (1 - 2 * at.mu);
        double envelope = Oracles.minimize(t -> moveCost(distances, t) / (2 * at.mu) - t * t, least, furthest)
                .value();
        double reached = at.blocks.function().value(y) + Vectors.squaredDistance(y, at.blocks.x()) / (2 * at.mu);
        return Comparison.equal(reached, envelope).summedFrom(Math.pow(at.blocks.size() + furthest, 2));
    }

    private static double moveCost(double[] distances, double t) {
        double sum = 0;
        for (double distance : distances) {
            sum += Math.pow(Math.max(0, t - distance), 2);
        }
        return sum;
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>(
                "a step 1% short",
                at -> isProx(at, SortedWeights.prox(at.blocks.centres(), at.blocks.x(), 0.99 * at.mu))));
    }

    @Override
    protected Map<String, Predicate<Instance>> branches() {
        return BlockPoint.branches(Instance::blocks);
    }
}
