package org.proxlab.claims.section2;

import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Sharp;
import org.proxlab.claims.internal.fixtures.runs.Regulariser;
import org.proxlab.claims.internal.fixtures.runs.ScalarInstance;

/** The envelope's gradient is Lipschitz with constant max(1 / mu, rho / (1 - rho mu)), for every mu &lt; 1 / rho. */
@Sharp
final class EnvelopeSmoothness extends Claim<EnvelopeSmoothness.Instance> {
    record Instance(ScalarInstance first, ScalarInstance second) {}

    EnvelopeSmoothness() {
        super("Section 2, before (4)");
    }

    @Override
    protected Instance instance(Draw draw) {
        ScalarInstance first = ScalarInstance.draw(draw, Regulariser.any(draw));
        return new Instance(first, first.at(first.x() + draw.real("y - x", 2)));
    }

    @Override
    protected Comparison check(Instance pair) {
        return slopesWithin(pair, pair.first.envelope().smoothness());
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("the constant 1 / mu alone", pair -> slopesWithin(pair, 1 / pair.first.mu())));
    }

    private static Comparison slopesWithin(Instance pair, double constant) {
        return Comparison.atMost(
                        Math.abs(pair.first.gradient() - pair.second.gradient()),
                        constant * Math.abs(pair.first.x() - pair.second.x()))
                .summedFrom((pair.first.proxSize() + pair.second.proxSize()) / pair.first.mu());
    }
}
