package org.proxlab.claims.section5.proposition5_1;

import java.util.ArrayList;
import java.util.List;
import org.proxlab.check.Claim;
import org.proxlab.check.Comparison;
import org.proxlab.check.Control;
import org.proxlab.check.Draw;
import org.proxlab.check.Effort;
import org.proxlab.claims.internal.fixtures.suprema.AbsPlusQuadratic;
import org.proxlab.claims.internal.fixtures.suprema.BlockPoint;
import org.proxlab.claims.internal.fixtures.suprema.DirectProx;
import org.proxlab.claims.internal.fixtures.suprema.WeightProblem;

/** The mixture -Σ p_i |x_i - centre_i|² has the envelope φ(p), and the printed blocks as its prox. */
@Effort(tries = 200)
final class MixtureEnvelope extends Claim<MixtureEnvelope.Instance> {
    record Instance(BlockPoint blocks, double[] p, double mu) {}

    MixtureEnvelope() {
        super("Proposition 5.1, proof");
    }

    @Override
    protected Instance instance(Draw draw) {
        BlockPoint blocks = BlockPoint.draw(draw);
        return new Instance(
                blocks, WeightProblem.drawDistribution(draw, blocks.count()), draw.between("mu", 0.001, 0.49));
    }

    @Override
    protected Comparison check(Instance at) {
        return withStep(at, at.mu);
    }

    /** The mixture is a sum over the entries, so each can be searched alone. */
    private static Comparison withStep(Instance at, double printedMu) {
        double[] x = at.blocks.x();
        List<Comparison> statements = new ArrayList<>();
        double envelope = 0;
        double size = 0;
        for (int entry = 0; entry < x.length; entry++) {
            double p = at.p[at.blocks.blockOf(entry)];
            double centre = at.blocks.centreAt(entry);
            DirectProx direct = DirectProx.of(
                    new AbsPlusQuadratic(0, 2 * p * centre, 2 * p, -p * centre * centre), x[entry], at.mu);
            statements.add(direct.proxIs((x[entry] - 2 * printedMu * p * centre) / (1 - 2 * printedMu * p)));
            envelope += direct.envelope();
            size += direct.size();
        }
        double phi = new WeightProblem(at.blocks.alpha(), printedMu).phi(at.p);
        return Comparison.equal(envelope, phi).summedFrom(size).and(Comparison.all(statements.stream()));
    }

    @Override
    protected List<Control<Instance>> controls() {
        return List.of(new Control<>("mu in place of 2 mu", at -> withStep(at, at.mu / 2)));
    }
}
