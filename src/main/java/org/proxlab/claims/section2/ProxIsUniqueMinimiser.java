package org.proxlab.claims.section2;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.Regulariser;
import org.proxlab.claims.internal.fixtures.runs.ScalarInstance;

/**
 * For mu &lt; 1 / rho the prox objective at y exceeds that at the prox by at least (1/mu - rho) |y - prox|² / 2, so it
 * is the only minimiser.
 */
@Sharp
final class ProxIsUniqueMinimiser extends Claim<ProxIsUniqueMinimiser.Instance> {
    record Instance(ScalarInstance at, double offset) {}

    ProxIsUniqueMinimiser() {
        super("Section 2");
    }

    @Override
    protected Instance instance(Draw draw) {
        return new Instance(ScalarInstance.draw(draw, Regulariser.any(draw)), draw.real("y - prox", 4));
    }

    @Override
    protected Comparison check(Instance instance) {
        ScalarInstance at = instance.at;
        return beats(at, at.prox() + instance.offset, at.convexity())
                .and(beats(at, at.direct().point()[0], at.convexity()));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>(
                "the margin of a convex g",
                instance -> beats(instance.at, instance.at.prox() + instance.offset, 1 / instance.at.mu())));
    }

    private static Comparison beats(ScalarInstance at, double y, double convexity) {
        double prox = at.prox();
        double rival = at.g().valueAt(y) + Math.pow(y - at.x(), 2) / (2 * at.mu());
        double own = at.envelope().value(new double[] {at.x()});
        return Comparison.atMost(convexity * Math.pow(y - prox, 2) / 2, rival - own)
                .summedFrom(
                        at.valueSize(),
                        at.g().valueAt(y),
                        Math.abs(y - prox) * (Math.abs(y) + at.proxSize()) / at.mu());
    }
}
