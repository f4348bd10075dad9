package org.proxlab.claims.section5.proposition5_2;

import static org.proxlab.check.PreciseComparison.precise;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hipparchus.dfp.Dfp;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.suprema.BlockPoint;
import org.proxlab.claims.internal.fixtures.suprema.CutOffIndex;
import org.proxlab.functions.suprema.SortedWeights;

/** The library's weights and prox for (20) equal the printed ones in 50 digits, also within 1e-12 of mu = 0 and 1/2. */
@Effort(tries = 150)
final class WaterFillingIsExact extends Claim<WaterFillingIsExact.Instance> {
    record Instance(BlockPoint blocks, double mu) {}

    WaterFillingIsExact() {
        super("Proposition 5.2");
    }

    @Override
    protected Instance instance(Draw draw) {
        double margin = draw.logBetween("distance of mu from its limit", 1e-12, 0.25);
        return new Instance(BlockPoint.draw(draw), draw.given("mu", draw.flag("near 1/2") ? 0.5 - margin : margin));
    }

    @Override
    protected Comparison check(Instance at) {
        return arePrinted(at, at.blocks.function().proxWeights(at.blocks.x(), at.mu));
    }

    private static Comparison arePrinted(Instance at, double[] weights) {
        double[] x = at.blocks.x();
        List<Dfp> divisors = divisors(at);
        double[] printed = new double[x.length];
        Arrays.setAll(printed, entry -> {
            Dfp divisor = divisors.get(at.blocks.blockOf(entry));
            Dfp pull = divisor.negate().add(1).multiply(at.blocks.centreAt(entry));
            return precise(x[entry]).subtract(pull).divide(divisor).toDouble();
        });
        Comparison prox =
                Comparison.equal(at.blocks.function().prox(x, at.mu), printed).summedFrom(at.blocks.size());
        double[] printedWeights = divisors.stream()
                .mapToDouble(divisor -> divisor.negate().add(1).toDouble() / (2 * at.mu))
                .toArray();
        return at.blocks.leastDistance() == 0 ? prox : prox.and(Comparison.equal(weights, printedWeights));
    }

    /** By (24), 1 - 2 mu p_i is the block's distance over the level, or 1 if that is less. */
    private static List<Dfp> divisors(Instance at) {
        List<Dfp> roots = CutOffIndex.roots(at.blocks.alpha());
        Dfp level = CutOffIndex.of(roots, at.mu).level();
        return roots.stream()
                .map(root -> root.lessThan(level) ? root.divide(level) : root.getOne())
                .toList();
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>(
                "the printed weights in double precision",
                at -> arePrinted(at, SortedWeights.weights(at.blocks.alpha(), at.mu))));
    }

    @Override
    protected Map<String, Predicate<Instance>> branches() {
        return BlockPoint.branches(Instance::blocks);
    }
}
